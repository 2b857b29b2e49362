package org.ravine.eclipse.views;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TreeColumn;
import org.jspecify.annotations.Nullable;
import org.ravine.eclipse.core.Ravine;
import org.ravine.eclipse.ui.Branches;
import org.ravine.eclipse.ui.Ui;

/**
 * A line of a tree with columns.
 *
 * @param icon the name of one, or the empty string
 * @param subject what it stands for
 */
record Row(String icon, List<String> cells, Object subject, List<Row> children) {
    /** A longer list is shown in parts. */
    private static final int MANY = 300;

    static Row leaf(String icon, Object subject, String... cells) {
        return new Row(icon, List.of(cells), subject, List.of());
    }

    /** Makes an empty tree for rows. The alignment has a letter for each column: l for left, and r for right. */
    static TreeViewer tree(Composite parent, String alignment, String... titles) {
        TreeViewer viewer = new TreeViewer(parent, SWT.FULL_SELECTION | SWT.SINGLE);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(viewer.getTree());
        viewer.getTree().setHeaderVisible(true);
        viewer.setDisplayIncrementally(MANY);
        viewer.setContentProvider(new Branches<>(Row.class, Row::children));
        ColumnViewerToolTipSupport.enableFor(viewer);
        for (int c = 0; c < titles.length; c++) {
            TreeViewerColumn column = new TreeViewerColumn(viewer, alignment.charAt(c) == 'r' ? SWT.RIGHT : SWT.LEFT);
            column.getColumn().setText(titles[c]);
            column.getColumn().setWidth(120);
            column.setLabelProvider(new Cells(c));
        }
        return viewer;
    }

    /** Widens each column to what it holds. */
    static void fit(TreeViewer viewer, List<Row> rows) {
        GC gc = new GC(viewer.getTree());
        TreeColumn[] columns = viewer.getTree().getColumns();
        for (int c = 0; c < columns.length; c++) {
            int index = c;
            int widest = rows.stream()
                    .flatMap(row -> Stream.concat(
                            Stream.of(row), row.children().stream().limit(MANY)))
                    .mapToInt(row -> gc.stringExtent(row.cell(index)).x)
                    .reduce(gc.stringExtent(columns[c].getText()).x, Math::max);
            columns[c].setWidth(Math.min(c + 1 < columns.length ? 420 : 900, widest) + (c == 0 ? 72 : 28));
        }
        gc.dispose();
    }

    private String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    private static final class Cells extends ColumnLabelProvider {
        private final int column;

        Cells(int column) {
            this.column = column;
        }

        @Override
        public String getText(Object element) {
            return element instanceof Row row ? row.cell(column) : "";
        }

        @Override
        public @Nullable String getToolTipText(Object element) {
            return getText(element).length() > 50 ? Ui.plain(getText(element)) : null;
        }

        @Override
        public @Nullable Image getImage(Object element) {
            return column == 0 && element instanceof Row row && !row.icon().isEmpty()
                    ? Ravine.get().image(row.icon())
                    : null;
        }
    }
}
