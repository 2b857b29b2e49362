package org.ravine.eclipse.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.texteditor.SimpleMarkerAnnotation;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.eclipse.core.Ravine;

/** Shows the marks under the pointer, and what the word there means. All of it is plain text, never markup. */
final class Hovers implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    private final ModelEditor editor;

    Hovers(ModelEditor editor) {
        this.editor = editor;
    }

    /** The run of letters and digits around an offset. */
    static IRegion word(IDocument document, int offset) {
        int start = offset;
        int end = offset;
        try {
            while (start > 0 && Character.isJavaIdentifierPart(document.getChar(start - 1))) {
                start--;
            }
            while (end < document.getLength() && Character.isJavaIdentifierPart(document.getChar(end))) {
                end++;
            }
        } catch (BadLocationException e) {
            return new Region(offset, 0);
        }
        return new Region(start, end - start);
    }

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return word(viewer.getDocument(), offset);
    }

    @Override
    @SuppressWarnings("deprecation") // the interface still demands it
    public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region);
    }

    @Override
    public @Nullable String getHoverInfo2(ITextViewer viewer, IRegion region) {
        List<String> parts = new ArrayList<>(messages((ISourceViewer) viewer, region));
        // The pointer's hover is made in the background. The one for F2 is not, and must not wait for a parser.
        if (Display.getCurrent() == null) {
            editor.ask(
                            Monitor.NONE,
                            snapshot -> snapshot.hover(
                                    region.getOffset(), Ravine.get().solves().runOf(snapshot.file())))
                    .flatMap(hover -> hover)
                    .ifPresent(hover -> parts.addAll(List.of(
                            hover.code(),
                            Tip.wrapped(hover.comment()),
                            table(hover.values()),
                            Tip.wrapped(hover.remark()))));
        }
        parts.removeIf(String::isBlank);
        return parts.isEmpty() ? null : String.join("\n\n", parts);
    }

    /** The font of the editor keeps the columns of a table in line. */
    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return parent -> new Tip(parent, text -> text.setFont(JFaceResources.getTextFont()));
    }

    private static List<String> messages(ISourceViewer viewer, IRegion region) {
        return QuickFixes.annotations(viewer, region).stream()
                .filter(annotation -> annotation instanceof SimpleMarkerAnnotation
                        || !annotation.getType().contains("quickdiff"))
                .map(Annotation::getText)
                .filter(Objects::nonNull)
                .distinct()
                .map(Tip::wrapped)
                .toList();
    }

    /** The first column is aligned left, and the others right. */
    static String table(List<List<String>> rows) {
        List<StringBuilder> lines =
                rows.stream().map(row -> new StringBuilder()).toList();
        for (int c = 0; !rows.isEmpty() && c < rows.get(0).size(); c++) {
            int column = c;
            int width = rows.stream()
                    .mapToInt(row -> row.get(column).length())
                    .max()
                    .orElse(0);
            for (int r = 0; r < rows.size(); r++) {
                String cell = rows.get(r).get(c);
                String padding = " ".repeat(width - cell.length());
                lines.get(r).append(c == 0 ? cell + padding : "  " + padding + cell);
            }
        }
        return String.join("\n", lines);
    }
}
