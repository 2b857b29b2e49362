package org.ravine.eclipse.views;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.ravine.api.Monitor;
import org.ravine.eclipse.core.Task;
import org.ravine.eclipse.ui.Looks;
import org.ravine.eclipse.ui.Ui;
import org.ravine.report.Section;

/** A section as a table that can be filtered and sorted. Only the lines in view are ever made. */
final class SectionTable {
    private static final int SAMPLE = 60;

    private final Section section;
    private final Composite area;
    private final Text filter;
    private final Button withoutZeros;
    private final Label count;
    private final Table table;
    private final Task selecting = Task.quiet("Filtering results", this::select);
    private volatile Sheet.Query query = new Sheet.Query("", false, -1, false);
    private int[] lines = new int[0];

    /** The consumer gets the line of a double click. */
    SectionTable(Composite parent, Section section, IntConsumer opened) {
        this.section = section;
        area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(0, 0, 4, 0)
                .spacing(10, 4)
                .applyTo(area);
        filter = new Text(area, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        filter.setMessage("Filter by name");
        GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).indent(6, 0).applyTo(filter);
        withoutZeros = new Button(area, SWT.CHECK);
        withoutZeros.setText(section.titles().contains("Shadow price") ? "Only with a price" : "Only nonzero");
        withoutZeros.setEnabled(section.telling().size() < section.size());
        count = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(count);
        table = new Table(area, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(100, 50).applyTo(table);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        addColumns();
        table.addListener(
                SWT.SetData,
                event -> ((TableItem) event.item)
                        .setText(section.line().apply(lines[event.index]).toArray(String[]::new)));
        table.addListener(SWT.DefaultSelection, event -> {
            if (table.getSelectionIndex() >= 0) {
                opened.accept(lines[table.getSelectionIndex()]);
            }
        });
        filter.addModifyListener(event -> ask(query.column(), query.descending()));
        withoutZeros.addListener(SWT.Selection, event -> ask(query.column(), query.descending()));
        selecting.schedule();
    }

    Control control() {
        return area;
    }

    /** Copies the selected lines, or all that are shown, with tabs between the cells. */
    void copy() {
        int[] shown = lines;
        int[] chosen = table.getSelectionCount() == 0
                ? shown
                : IntStream.of(table.getSelectionIndices()).map(k -> shown[k]).toArray();
        new Task("Copying results", monitor -> {
                    String text = Stream.concat(
                                    Stream.of(section.titles()),
                                    IntStream.of(chosen).mapToObj(section.line()))
                            .map(cells -> String.join("\t", cells) + System.lineSeparator())
                            .collect(Collectors.joining());
                    Ui.later(table, () -> {
                        Clipboard clipboard = new Clipboard(table.getDisplay());
                        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
                        clipboard.dispose();
                    });
                })
                .schedule();
    }

    private void addColumns() {
        List<List<String>> sample = IntStream.range(0, Math.min(SAMPLE, section.size()))
                .mapToObj(k ->
                        section.line().apply((int) ((long) k * section.size() / Math.min(SAMPLE, section.size()))))
                .toList();
        GC gc = new GC(table);
        for (int c = 0; c < section.titles().size(); c++) {
            int index = c;
            TableColumn column = new TableColumn(table, section.alignment().charAt(c) == 'r' ? SWT.RIGHT : SWT.LEFT);
            column.setText(section.titles().get(c));
            int widest = Stream.concat(Stream.of(section.titles()), sample.stream())
                    .mapToInt(cells -> gc.stringExtent(cells.get(index)).x)
                    .max()
                    .orElse(0);
            column.setWidth(Math.min(420, Math.max(90, widest + 44)));
            column.addListener(SWT.Selection, event -> sortBy(index));
        }
        gc.dispose();
        // The last column takes up the slack on some systems, and would carry its numbers away to the right.
        new TableColumn(table, SWT.NONE).setWidth(1);
    }

    /** Up, then down, then as in the model. */
    private void sortBy(int column) {
        boolean isAgain = query.column() == column;
        boolean isOff = isAgain && query.descending();
        table.setSortColumn(isOff ? null : table.getColumn(column));
        table.setSortDirection(isAgain ? SWT.DOWN : SWT.UP);
        ask(isOff ? -1 : column, isAgain && !isOff);
    }

    private void ask(int column, boolean descending) {
        query = new Sheet.Query(filter.getText(), withoutZeros.getSelection(), column, descending);
        selecting.cancel();
        selecting.schedule();
    }

    private void select(Monitor monitor) {
        int[] found = Sheet.lines(section, query, monitor);
        Ui.later(table, () -> {
            table.removeAll();
            lines = found;
            table.setItemCount(found.length);
            // A plan's heading says what the plan is worth, which the verdict above does only if it is the best.
            boolean isPlain = section.heading().isEmpty() || section.heading().startsWith("Best plan:");
            String heading = isPlain ? "" : section.heading() + ". ";
            count.setText(Ui.plain((found.length < section.size() ? found.length + " of " + section.size() + ". " : "")
                    + heading
                    + section.lead()));
            count.setForeground(Looks.muted(withoutZeros));
            area.layout();
        });
    }
}
