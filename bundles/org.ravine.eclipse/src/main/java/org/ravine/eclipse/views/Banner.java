package org.ravine.eclipse.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ravine.eclipse.core.Solve;
import org.ravine.eclipse.ui.Looks;
import org.ravine.eclipse.ui.Ui;
import org.ravine.report.Digest;
import org.ravine.report.History;
import org.ravine.report.Outcome;

/** The top of a view: a verdict in its colour, what it means, and a line of details. */
final class Banner {
    private static final RGB GOOD = new RGB(0x1a, 0x7f, 0x37);
    private static final RGB BAD = new RGB(0xc0, 0x26, 0x26);
    private static final RGB DOUBTFUL = new RGB(0x9a, 0x67, 0x00);
    private static final int MOST_LINES = 4;

    private final Composite area;
    private final Label title;
    private final Label explanation;
    private final Label details;
    private RGB tint = DOUBTFUL;

    Banner(Composite parent) {
        area = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(area);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(10, 6)
                .spacing(10, 2)
                .applyTo(area);
        title = new Label(area, SWT.NONE);
        title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        GridDataFactory.fillDefaults().span(1, 2).applyTo(title);
        // A theme sets the colours of all labels whenever their view becomes active.
        title.addPaintListener(event -> tint());
        explanation = new Label(area, SWT.WRAP);
        details = new Label(area, SWT.WRAP);
        for (Label label : List.of(explanation, details)) {
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(100, SWT.DEFAULT)
                    .applyTo(label);
        }
    }

    void show(Optional<Solve> shown) {
        if (shown.isEmpty()) {
            show("", DOUBTFUL, "Nothing is solved yet.", "Open a model, and choose Solve in the toolbar.");
            return;
        }
        Solve solve = shown.get();
        if (solve.ending().isPresent()) {
            Digest digest = solve.ending().get().digest();
            RGB colour = switch (solve.ending().get().outcome().exitCode()) {
                case 0 -> GOOD;
                case Outcome.NO_VERDICT -> DOUBTFUL;
                default -> BAD;
            };
            String size = digest.details().isEmpty() ? "" : ": " + digest.details();
            show(digest.title(), colour, digest.explanation(), solve.name() + size);
            return;
        }
        String progress = solve.history().steps().stream()
                .reduce((earlier, later) -> later)
                .map(History.Step::text)
                .orElse("reading the model");
        show("Solving", DOUBTFUL, progress, solve.name());
    }

    private void tint() {
        Color wanted = Looks.legible(tint, area.getBackground());
        if (!wanted.equals(title.getForeground())) {
            title.setForeground(wanted);
        }
    }

    private void show(String verdict, RGB colour, String meaning, String facts) {
        title.setText(verdict);
        tint = colour;
        tint();
        long more = meaning.lines().count() - MOST_LINES;
        explanation.setText(Ui.plain(meaning.lines().limit(MOST_LINES).collect(Collectors.joining("\n"))
                + (more > 0 ? "\nand " + more + " more, in the Problems view" : "")));
        details.setText(Ui.plain(facts));
        details.setForeground(Looks.muted(explanation));
        area.getParent().layout(true, true);
    }
}
