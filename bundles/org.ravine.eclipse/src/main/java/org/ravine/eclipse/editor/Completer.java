package org.ravine.eclipse.editor;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.eclipse.ui.Looks;
import org.ravine.editing.Completion;

/** Content assist. Its assistant asks for proposals on a background thread. */
final class Completer implements IContentAssistProcessor {
    private final ModelEditor editor;

    Completer(ModelEditor editor) {
        this.editor = editor;
    }

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return editor.ask(Monitor.NONE, snapshot -> snapshot.completions(offset)).orElse(List.of()).stream()
                .map(Proposal::new)
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public IContextInformation @Nullable [] computeContextInformation(ITextViewer viewer, int offset) {
        return null;
    }

    @Override
    public char @Nullable [] getCompletionProposalAutoActivationCharacters() {
        return null;
    }

    @Override
    public char @Nullable [] getContextInformationAutoActivationCharacters() {
        return null;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    @Override
    public @Nullable IContextInformationValidator getContextInformationValidator() {
        return null;
    }

    /** The user may type on while the list is open, so the word ends at the caret, wherever that is by then. */
    private record Proposal(Completion completion)
            implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
        @Override
        public boolean validate(IDocument document, int offset, @Nullable DocumentEvent event) {
            try {
                String typed = document.get(start(), offset - start());
                return completion.text().regionMatches(true, 0, typed, 0, typed.length());
            } catch (BadLocationException beforeTheWord) {
                return false;
            }
        }

        @Override
        public void apply(ITextViewer viewer, char trigger, int modifiers, int offset) {
            replace(viewer.getDocument(), offset);
        }

        @Override
        public void apply(IDocument document) {
            replace(document, completion.replaced().end());
        }

        private void replace(IDocument document, int end) {
            try {
                document.replace(start(), end - start(), completion.text());
            } catch (BadLocationException e) {
                throw new IllegalStateException(e);
            }
        }

        private int start() {
            return completion.replaced().start();
        }

        @Override
        public Point getSelection(IDocument document) {
            return new Point(start() + completion.text().length(), 0);
        }

        @Override
        public StyledString getStyledDisplayString() {
            return new StyledString(completion.text())
                    .append("   " + completion.detail(), StyledString.QUALIFIER_STYLER);
        }

        @Override
        public String getDisplayString() {
            return completion.text();
        }

        @Override
        public Image getImage() {
            return Looks.image(completion.kind());
        }

        @Override
        public @Nullable String getAdditionalProposalInfo() {
            return null;
        }

        @Override
        public @Nullable IContextInformation getContextInformation() {
            return null;
        }

        @Override
        public void selected(ITextViewer viewer, boolean smartToggle) {}

        @Override
        public void unselected(ITextViewer viewer) {}
    }
}
