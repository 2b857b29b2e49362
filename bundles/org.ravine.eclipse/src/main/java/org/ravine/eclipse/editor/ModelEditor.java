package org.ravine.eclipse.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.texteditor.ChainedPreferenceStore;
import org.eclipse.ui.texteditor.SourceViewerDecorationSupport;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.eclipse.core.Preferences;
import org.ravine.eclipse.core.Ravine;
import org.ravine.eclipse.ui.Ui;
import org.ravine.editing.Language;
import org.ravine.editing.Snapshot;

/** The editor for .mod, .dat, .lp and .mps. */
public final class ModelEditor extends TextEditor {
    private static final String BRACKETS = "brackets";
    private static final String BRACKET_COLOUR = "brackets.colour";

    private final Colouring colouring = new Colouring(this);
    private final Outline outline = new Outline(this);
    private final IDocumentListener typing = new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {}

        @Override
        public void documentChanged(DocumentEvent event) {
            analyse(Ravine.get().getPreferenceStore().getBoolean(Preferences.LIVE));
        }
    };

    private volatile @Nullable Subject subject;

    /** What is being edited. */
    record Subject(Path file, Language language, IDocument document) {
        long stamp() {
            return ((IDocumentExtension4) document).getModificationStamp();
        }
    }

    public ModelEditor() {
        IPreferenceStore own = Ravine.get().getPreferenceStore();
        own.setDefault(BRACKETS, true);
        own.setDefault(BRACKET_COLOUR, "150,150,150");
        setPreferenceStore(new ChainedPreferenceStore(new IPreferenceStore[] {EditorsUI.getPreferenceStore(), own}));
        setSourceViewerConfiguration(new Configuration(this, colouring, getPreferenceStore()));
        setEditorContextMenuId("#RavineEditorContext");
    }

    /** Empty if the file is not on the local disk, or has an unknown ending. It is then plain text. */
    Optional<Subject> subject() {
        return Optional.ofNullable(subject);
    }

    /** What the core says of the text as it is now; empty if a file cannot be read, which a marker shows. */
    <T> Optional<T> ask(Monitor monitor, Function<Snapshot, T> question) {
        try {
            return subject()
                    .filter(known -> !Preferences.isTooLarge(known.document().getLength()))
                    .map(known -> question.apply(Ravine.get().open(known.file(), monitor)));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    int caret() {
        return ((ITextSelection) getSelectionProvider().getSelection()).getOffset();
    }

    void tell(String message) {
        Ui.later(() -> Optional.ofNullable(getSourceViewer()).ifPresent(open -> setStatusLineMessage(message)));
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        getSourceViewer().getTextWidget().setLeftMargin(6);
        colouring.install(getSourceViewer());
    }

    @Override
    protected void initializeKeyBindingScopes() {
        setKeyBindingScopes(new String[] {Ravine.ID + ".editing"});
    }

    @Override
    protected void configureSourceViewerDecorationSupport(SourceViewerDecorationSupport support) {
        support.setCharacterPairMatcher(new DefaultCharacterPairMatcher("(){}[]".toCharArray()));
        support.setMatchingCharacterPainterPreferenceKeys(BRACKETS, BRACKET_COLOUR);
        super.configureSourceViewerDecorationSupport(support);
    }

    @Override
    protected void doSetInput(IEditorInput input) throws CoreException {
        leave();
        super.doSetInput(input);
        IDocument document = Ui.document(this);
        if (document != null) {
            Ui.fileOf(input).ifPresent(file -> {
                subject = new Subject(file, Language.of(file).orElseThrow(), document);
                document.addDocumentListener(typing);
            });
        }
        analyse(true);
    }

    @Override
    protected void editorSaved() {
        super.editorSaved();
        analyse(true);
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == IContentOutlinePage.class ? type.cast(outline.newPage()) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        Optional<Subject> last = subject();
        leave();
        super.dispose();
        // Edits that were not saved are gone, and their markers must go too.
        last.filter(any -> !PlatformUI.getWorkbench().isClosing())
                .ifPresent(left -> Ravine.get().checks().request(List.of(left.file())));
    }

    private void leave() {
        subject().ifPresent(left -> left.document().removeDocumentListener(typing));
        subject = null;
    }

    private void analyse(boolean withCheck) {
        colouring.update();
        outline.update();
        subject()
                .filter(any -> withCheck)
                .ifPresent(known -> Ravine.get().checks().request(List.of(known.file())));
    }
}
