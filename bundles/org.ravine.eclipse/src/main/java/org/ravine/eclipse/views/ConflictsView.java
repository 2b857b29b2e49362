package org.ravine.eclipse.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Limit;
import org.ravine.eclipse.core.Ravine;
import org.ravine.eclipse.core.Remedy;
import org.ravine.eclipse.core.Solve;
import org.ravine.eclipse.core.Solves;
import org.ravine.eclipse.core.Task;
import org.ravine.eclipse.ui.Branches;
import org.ravine.eclipse.ui.Edits;
import org.ravine.eclipse.ui.Ui;
import org.ravine.editing.Culprit;
import org.ravine.editing.Integrality;
import org.ravine.editing.LineIndex;
import org.ravine.editing.Place;
import org.ravine.editing.Run;
import org.ravine.report.Section;
import org.ravine.report.Text;

/** The limits that cannot all hold, the least repair, and the ways to write it into the source. */
public final class ConflictsView extends ViewPart {
    private final Solves solves = Ravine.get().solves();
    private Optional<Run> shown = Optional.empty();
    private @Nullable Control focus;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Banner banner = new Banner(parent);
        TreeViewer tree = Row.tree(
                parent,
                "llrrrlll",
                "Name",
                "Must be",
                "Limit",
                "Least shift",
                "New limit",
                "",
                "Line",
                "Limit given in");
        tree.addDoubleClickListener(event -> {
            if (tree.getStructuredSelection().getFirstElement() instanceof Row row) {
                if (row.subject() instanceof Culprit culprit) {
                    show(culprit.place());
                } else if (row.subject() instanceof Integrality variable) {
                    show(variable.place());
                } else {
                    tree.setExpandedState(row, !tree.getExpandedState(row));
                }
            }
        });
        addMenu(tree);
        Composite offers = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(offers);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(10, 5)
                .spacing(8, 3)
                .applyTo(offers);
        focus = tree.getControl();
        Ui.follow(solves.listeners(), parent, () -> {
            update(tree);
            Stream.of(offers.getChildren()).forEach(Control::dispose);
            solves.shown().ifPresent(solve -> offer(offers, solve));
            banner.show(solves.shown());
        });
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(focus).setFocus();
    }

    private void addMenu(TreeViewer tree) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shownMenu -> {
            if (tree.getStructuredSelection().getFirstElement() instanceof Row row
                    && row.subject() instanceof Culprit culprit) {
                menu.add(Ui.action("Go to the Line", Ravine.get().icon("constraint"), () -> show(culprit.place())));
                culprit.datum()
                        .ifPresent(datum -> menu.add(
                                Ui.action("Go to the Limit", Ravine.get().icon("parameter"), () -> show(datum))));
            } else if (tree.getStructuredSelection().getFirstElement() instanceof Row row
                    && row.subject() instanceof Integrality variable) {
                menu.add(Ui.action("Go to the Line", Ravine.get().icon("variable"), () -> show(variable.place())));
            }
        });
        tree.getControl().setMenu(menu.createContextMenu(tree.getControl()));
    }

    private void show(Place place) {
        shown.ifPresent(run -> Ui.show(place, run.snapshot().text(place.file())));
    }

    private void update(TreeViewer tree) {
        Optional<Solve.Ending> ending = solves.shown().flatMap(Solve::ending);
        Optional<Run> run = ending.flatMap(Solve.Ending::run);
        if (run.equals(shown) && tree.getInput() != null) {
            return;
        }
        shown = run;
        fill(tree, List.of());
        // A repair of a large model can move a great many limits.
        run.ifPresent(known -> Task.quiet("Listing conflicts", monitor -> {
                    List<Row> rows = rows(known, ending.orElseThrow());
                    Ui.later(tree.getControl(), () -> {
                        if (run.equals(shown)) {
                            fill(tree, rows);
                        }
                    });
                })
                .schedule());
    }

    private static void fill(TreeViewer tree, List<Row> rows) {
        tree.setInput(new Branches.Roots(rows));
        if (!rows.isEmpty()) {
            tree.setExpandedState(rows.get(0), true);
        }
        Row.fit(tree, rows);
        tree.getControl().setVisible(!rows.isEmpty());
        ((GridData) tree.getControl().getLayoutData()).exclude = rows.isEmpty();
        tree.getControl().getParent().layout();
    }

    private static List<Row> rows(Run run, Solve.Ending ending) {
        List<Row> rows = new ArrayList<>();
        List<Section> sections = ending.digest().sections();
        List<Section> conflicts = sections.stream()
                .filter(s -> s.topic() == Section.Topic.CONFLICT)
                .toList();
        for (int k = 0; k < run.conflicts().size(); k++) {
            // Those that the repair moves are what the user has come for, and bounds of 0 matter least.
            List<Culprit> members = run.conflicts().get(k).stream()
                    .sorted(Comparator.comparingDouble((Culprit culprit) -> -Math.abs(culprit.shift()))
                            .thenComparing(culprit -> isBound(culprit) && culprit.value() == 0))
                    .toList();
            rows.add(group(
                    "conflict",
                    conflicts.get(k).heading(),
                    members,
                    run.integers().get(k),
                    ending));
        }
        sections.stream()
                .filter(section ->
                        section.topic() == Section.Topic.REPAIR && !run.shifts().isEmpty())
                .findFirst()
                .ifPresent(repair -> rows.add(group("fix", repair.heading(), run.shifts(), List.of(), ending)));
        return rows;
    }

    private static Row group(
            String icon, String heading, List<Culprit> members, List<Integrality> integers, Solve.Ending ending) {
        return new Row(
                icon,
                List.of(heading),
                heading,
                Stream.concat(
                                members.stream().map(member -> row(member, ending)),
                                integers.stream().map(variable -> row(variable, ending)))
                        .toList());
    }

    private static Row row(Integrality variable, Solve.Ending ending) {
        return Row.leaf(
                "variable", variable, variable.name(), "integer", "", "", "", "", where(variable.place(), ending), "");
    }

    private static Row row(Culprit culprit, Solve.Ending ending) {
        boolean moves = culprit.shift() != 0;
        return Row.leaf(
                isBound(culprit) ? "variable" : "constraint",
                culprit,
                culprit.name(),
                culprit.limit().side() == Limit.Side.LOWER ? "at least" : "at most",
                Text.number(culprit.value()),
                moves ? Text.signed(culprit.shift()) : "",
                moves ? Text.number(culprit.value() + culprit.shift()) : "",
                "",
                where(culprit.place(), ending),
                culprit.datum().map(datum -> where(datum, ending)).orElse(""));
    }

    private static boolean isBound(Culprit culprit) {
        return culprit.limit().owner() == Limit.Owner.VARIABLE;
    }

    private static String where(Place place, Solve.Ending ending) {
        LineIndex lines = ending.lines().get(place.file());
        return place.file().getFileName() + (lines == null ? "" : ":" + (lines.line(place.start()) + 1));
    }

    private static void offer(Composite area, Solve solve) {
        if (solve.ending().filter(Solve.Ending::isFeasible).isPresent()) {
            new Label(area, SWT.NONE).setText("There is no conflict: a plan meets all the constraints.");
        }
        if (solve.run().filter(run -> !run.shifts().isEmpty()).isEmpty()) {
            return;
        }
        if (solve.isRepaired()) {
            line(area, "Solve Again", () -> Ui.watch(solve.again()), "The repair is written into the text.");
        } else if (solve.repairs().isEmpty()) {
            line(area, "Stop", solve::cancel, "Trying ways to write the repair into the text...");
        } else if (solve.repairs().get().isEmpty()) {
            new Label(area, SWT.NONE).setText("No way was found to write this repair into the text.");
        } else {
            for (Remedy remedy : solve.repairs().get()) {
                line(area, "Apply", () -> Edits.apply(remedy), remedy.fix().title())
                        .setToolTipText(Ui.plain(remedy.fix().description()));
            }
        }
    }

    private static Label line(Composite area, String verb, Runnable effect, String text) {
        Link link = new Link(area, SWT.NONE);
        link.setText("<a>" + verb + "</a>");
        link.addListener(SWT.Selection, event -> effect.run());
        Label label = new Label(area, SWT.WRAP);
        label.setText(Ui.plain(text));
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
        return label;
    }
}
