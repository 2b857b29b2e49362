package org.ravine.eclipse.editor;

import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.jspecify.annotations.Nullable;
import org.ravine.eclipse.core.Ravine;

/** Plugs the editor's parts into its viewer. */
final class Configuration extends TextSourceViewerConfiguration {
    private final ModelEditor editor;
    private final Colouring colouring;

    Configuration(ModelEditor editor, Colouring colouring, IPreferenceStore preferences) {
        super(preferences);
        this.editor = editor;
        this.colouring = colouring;
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        PresentationReconciler reconciler = new PresentationReconciler();
        reconciler.setDamager(colouring, IDocument.DEFAULT_CONTENT_TYPE);
        reconciler.setRepairer(colouring, IDocument.DEFAULT_CONTENT_TYPE);
        return reconciler;
    }

    /** The inherited one checks the spelling. */
    @Override
    public @Nullable IReconciler getReconciler(ISourceViewer viewer) {
        return null;
    }

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer viewer) {
        boolean inBackground = true;
        ContentAssistant assistant = new ContentAssistant(inBackground);
        assistant.setContentAssistProcessor(new Completer(editor), IDocument.DEFAULT_CONTENT_TYPE);
        assistant.enableColoredLabels(true);
        assistant.setInformationControlCreator(getInformationControlCreator(viewer));
        return assistant;
    }

    @Override
    public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
        QuickAssistAssistant assistant = new QuickAssistAssistant();
        assistant.setQuickAssistProcessor(new QuickFixes());
        assistant.setInformationControlCreator(parent -> new Tip(parent, text -> text.setWordWrap(true)));
        assistant.setRestoreCompletionProposalSize(quickFixSize());
        return assistant;
    }

    /** A repair has a long title, for which the usual list is too narrow. */
    private static IDialogSettings quickFixSize() {
        IDialogSettings size = DialogSettings.getOrCreateSection(Ravine.get().getDialogSettings(), "quickFixes");
        if (size.get(ContentAssistant.STORE_SIZE_X) == null) {
            size.put(ContentAssistant.STORE_SIZE_X, 520);
            size.put(ContentAssistant.STORE_SIZE_Y, 140);
        }
        return size;
    }

    @Override
    public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
        return new Hovers(editor);
    }

    /** For the rulers. */
    @Override
    public IInformationControlCreator getInformationControlCreator(ISourceViewer viewer) {
        return parent -> new Tip(parent, text -> {}) {
            @Override
            public void setInformation(String text) {
                super.setInformation(Tip.wrapped(text));
            }
        };
    }

    @Override
    public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
        IHyperlinkDetector names = (shown, region, several) -> {
            IRegion word = Hovers.word(shown.getDocument(), region.getOffset());
            return word.getLength() == 0 ? null : new IHyperlink[] {new Link(editor, word)};
        };
        return new IHyperlinkDetector[] {names};
    }

    /** Whether a word has a declaration is asked only on the click, off the UI thread. */
    private record Link(ModelEditor editor, IRegion word) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return word;
        }

        @Override
        public String getTypeLabel() {
            return "Declaration";
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            Commands.openDeclaration(editor, word.getOffset());
        }
    }
}
