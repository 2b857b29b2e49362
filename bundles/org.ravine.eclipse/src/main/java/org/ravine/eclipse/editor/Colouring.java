package org.ravine.eclipse.editor;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;
import org.jspecify.annotations.Nullable;
import org.ravine.eclipse.core.Preferences;
import org.ravine.eclipse.core.Ravine;
import org.ravine.eclipse.core.Task;
import org.ravine.eclipse.ui.Looks;
import org.ravine.eclipse.ui.Ui;
import org.ravine.editing.Kind;
import org.ravine.editing.Token;

/** Colours the lines in view, from the tokens of the whole text. So the UI thread's work does not grow with a file. */
final class Colouring implements IPresentationDamager, IPresentationRepairer {
    private static final int MARGIN_LINES = 100;

    private final ModelEditor editor;
    private final Task task = Task.quiet("Colouring", monitor -> scan());
    private volatile List<Token> tokens = List.of();
    private volatile @Nullable ITextViewer viewer;

    Colouring(ModelEditor editor) {
        this.editor = editor;
    }

    void install(ITextViewer shown) {
        viewer = shown;
        shown.addViewportListener(pixel -> repaint());
        shown.getTextWidget().addListener(SWT.Resize, event -> Ui.later(this::repaint));
        IThemeManager themes = PlatformUI.getWorkbench().getThemeManager();
        IPropertyChangeListener recolour = event -> Ui.later(this::repaint);
        themes.addPropertyChangeListener(recolour);
        shown.getTextWidget().addDisposeListener(event -> {
            themes.removePropertyChangeListener(recolour);
            viewer = null;
        });
        update();
    }

    void update() {
        task.schedule();
    }

    private void scan() {
        editor.subject().ifPresent(subject -> {
            long stamp = subject.stamp();
            List<Token> found = Preferences.isTooLarge(subject.document().getLength())
                    ? List.of()
                    : Ravine.get()
                            .editing()
                            .tokens(subject.language(), subject.document().get());
            Ui.later(() -> {
                if (stamp == subject.stamp()) {
                    tokens = found;
                    repaint();
                }
            });
        });
    }

    private void repaint() {
        ITextViewer shown = viewer;
        if (shown != null && shown.getDocument() != null) {
            IRegion window = window(shown);
            ((ITextViewerExtension2) shown).invalidateTextPresentation(window.getOffset(), window.getLength());
        }
    }

    private static IRegion window(ITextViewer shown) {
        IDocument document = shown.getDocument();
        int first = Math.max(0, shown.getTopIndex() - MARGIN_LINES);
        int last = Math.max(first, shown.getBottomIndex()) + MARGIN_LINES;
        try {
            int start = document.getLineOffset(first);
            int end = last < document.getNumberOfLines() ? document.getLineOffset(last) : document.getLength();
            return new Region(start, end - start);
        } catch (BadLocationException e) {
            return new Region(0, 0);
        }
    }

    @Override
    public void setDocument(IDocument document) {}

    /** Only new text is painted. The widget moves the other colours along, until the new tokens come. */
    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        return new Region(
                event.getOffset(),
                Objects.requireNonNullElse(event.getText(), "").length());
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        ITextViewer shown = viewer;
        if (shown == null) {
            return;
        }
        IRegion window = window(shown);
        int from = Math.max(damage.getOffset(), window.getOffset());
        int to = Math.min(damage.getOffset() + damage.getLength(), window.getOffset() + window.getLength());
        presentation.setDefaultStyleRange(new StyleRange(damage.getOffset(), damage.getLength(), null, null));
        List<Token> known = tokens;
        int found = Collections.binarySearch(
                known, new Token(Kind.COMMENT, from, from), Comparator.comparingInt(Token::end));
        Map<Kind, Optional<Color>> colours = new EnumMap<>(Kind.class);
        Color background = shown.getTextWidget().getBackground();
        for (int k = found < 0 ? -found - 1 : found;
                k < known.size() && known.get(k).start() < to;
                k++) {
            Token token = known.get(k);
            int start = Math.max(from, token.start());
            int length = Math.min(to, token.end()) - start;
            Optional<Color> colour = colours.computeIfAbsent(token.kind(), kind -> Looks.colour(kind, background));
            if (length > 0 && colour.isPresent()) {
                int style = token.kind() == Kind.KEYWORD || token.kind() == Kind.SECTION ? SWT.BOLD : SWT.NORMAL;
                presentation.addStyleRange(new StyleRange(start, length, colour.get(), null, style));
            }
        }
    }
}
