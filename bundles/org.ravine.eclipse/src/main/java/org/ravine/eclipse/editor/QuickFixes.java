package org.ravine.eclipse.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension2;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.jspecify.annotations.Nullable;
import org.ravine.eclipse.core.Ravine;
import org.ravine.eclipse.core.Remedy;
import org.ravine.eclipse.ui.Edits;
import org.ravine.eclipse.ui.Ui;

/** Offers the remedies of marks: in the editor those on the caret's line, and in the Problems view a marker's. */
public final class QuickFixes implements IQuickAssistProcessor, IMarkerResolutionGenerator2 {
    static List<Annotation> annotations(ISourceViewer viewer, IRegion region) {
        List<Annotation> found = new ArrayList<>();
        if (viewer.getAnnotationModel() instanceof IAnnotationModelExtension2 model) {
            model.getAnnotationIterator(region.getOffset(), Math.max(1, region.getLength()), true, true)
                    .forEachRemaining(found::add);
        }
        found.removeIf(Annotation::isMarkedDeleted);
        return found;
    }

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        ISourceViewer viewer = context.getSourceViewer();
        try {
            IRegion line = viewer.getDocument().getLineInformationOfOffset(context.getOffset());
            // The end of the line counts, since something missing is marked there.
            return annotations(viewer, new Region(line.getOffset(), line.getLength() + 1)).stream()
                    .flatMap(annotation -> Ravine.get().marks().remedies(annotation).stream())
                    .distinct()
                    .map(Offer::new)
                    .toArray(ICompletionProposal[]::new);
        } catch (BadLocationException e) {
            return new ICompletionProposal[0];
        }
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return !Ravine.get().marks().remedies(annotation).isEmpty();
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return Ravine.get().marks().remedies(marker).stream().map(Offer::new).toArray(IMarkerResolution[]::new);
    }

    @Override
    public boolean hasResolutions(IMarker marker) {
        return !Ravine.get().marks().remedies(marker).isEmpty();
    }

    private record Offer(Remedy remedy) implements ICompletionProposal, IMarkerResolution2 {
        @Override
        public void apply(IDocument document) {
            // The list must close before another editor opens.
            Ui.later(() -> Edits.apply(remedy));
        }

        @Override
        public void run(IMarker marker) {
            Edits.apply(remedy);
        }

        @Override
        public String getDisplayString() {
            return remedy.fix().title();
        }

        @Override
        public String getLabel() {
            return remedy.fix().title();
        }

        @Override
        public @Nullable String getAdditionalProposalInfo() {
            return getDescription().isEmpty() ? null : getDescription();
        }

        @Override
        public String getDescription() {
            return remedy.fix().description();
        }

        @Override
        public Image getImage() {
            return Ravine.get().image("fix");
        }

        @Override
        public @Nullable Point getSelection(IDocument document) {
            return null;
        }

        @Override
        public @Nullable IContextInformation getContextInformation() {
            return null;
        }
    }
}
