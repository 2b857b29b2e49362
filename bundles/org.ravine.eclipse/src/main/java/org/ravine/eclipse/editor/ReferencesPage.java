package org.ravine.eclipse.editor;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;
import org.ravine.eclipse.core.Ravine;
import org.ravine.eclipse.ui.Ui;
import org.ravine.editing.Language;
import org.ravine.editing.Place;

/** Lists references in the Search view, a line of source each. */
public final class ReferencesPage extends AbstractTextSearchViewPage {
    public ReferencesPage() {
        super(FLAG_LAYOUT_FLAT);
    }

    @Override
    protected void configureTableViewer(TableViewer viewer) {
        IStructuredContentProvider lines = input -> Stream.of(((AbstractTextSearchResult) input).getElements())
                .map(References.Line.class::cast)
                .sorted(Comparator.comparing((References.Line line) ->
                                Language.of(line.file()).orElse(Language.DATA))
                        .thenComparing(References.Line::file)
                        .thenComparingInt(References.Line::number))
                .toArray();
        viewer.setContentProvider(lines);
        viewer.setLabelProvider(new StyledCellLabelProvider() {
            @Override
            public void update(ViewerCell cell) {
                References.Line line = (References.Line) cell.getElement();
                StyledString text = new StyledString(
                                line.file().getFileName() + ":" + line.number() + "   ", StyledString.QUALIFIER_STYLER)
                        .append(line.code());
                cell.setText(text.getString());
                cell.setStyleRanges(text.getStyleRanges());
                cell.setImage(Ravine.get()
                        .image(Language.of(line.file()).equals(Optional.of(Language.DATA)) ? "data" : "model"));
            }
        });
    }

    @Override
    protected void configureTreeViewer(TreeViewer viewer) {
        throw new IllegalStateException("this page has no tree");
    }

    @Override
    protected void elementsChanged(Object[] elements) {
        clear();
    }

    @Override
    protected void clear() {
        getViewer().refresh();
    }

    @Override
    protected void showMatch(Match match, int offset, int length, boolean activate) {
        References.Line line = (References.Line) match.getElement();
        Ui.show(new Place(line.file(), offset, offset + length), line.text());
    }
}
