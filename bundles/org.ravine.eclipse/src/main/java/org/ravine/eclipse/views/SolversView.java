package org.ravine.eclipse.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Catalog;
import org.ravine.api.Feature;
import org.ravine.api.SolverMethod;
import org.ravine.eclipse.core.Ravine;
import org.ravine.eclipse.core.Solvers;
import org.ravine.eclipse.core.Task;
import org.ravine.eclipse.ui.Branches;
import org.ravine.eclipse.ui.Ui;

/** The solvers and penalty functions that are there now, and the user's own jars. */
public final class SolversView extends ViewPart {
    private final Solvers solvers = Ravine.get().solvers();
    private @Nullable Control focus;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().applyTo(parent);
        TreeViewer tree = Row.tree(parent, "lll", "Name", "Bundle", "Description");
        focus = tree.getControl();
        Supplier<Optional<Solvers.Jar>> chosen =
                () -> tree.getStructuredSelection().getFirstElement() instanceof Row row
                                && row.subject() instanceof Solvers.Jar jar
                        ? Optional.of(jar)
                        : Optional.empty();
        IAction install =
                Ui.action("Install Solver Jar...", Ravine.get().icon("install"), () -> Install.ask(parent.getShell()));
        IAction remove = Ui.action(
                "Remove Jar",
                Ravine.get().icon("remove"),
                () -> chosen.get()
                        .ifPresent(jar -> new Task("Removing a jar", monitor -> solvers.remove(jar)).schedule()));
        remove.setEnabled(false);
        tree.addSelectionChangedListener(event -> remove.setEnabled(chosen.get().isPresent()));
        MenuManager menu = new MenuManager();
        for (IAction action : List.of(install, remove)) {
            getViewSite().getActionBars().getToolBarManager().add(action);
            menu.add(action);
        }
        tree.getControl().setMenu(menu.createContextMenu(tree.getControl()));
        Ui.follow(
                solvers.listeners(),
                parent,
                () -> solvers.inventory().ifPresent(inventory -> {
                    List<Row> rows = rows(inventory);
                    if (tree.getInput() instanceof Branches.Roots roots) {
                        roots.set(rows);
                        tree.refresh();
                    } else {
                        tree.setInput(new Branches.Roots(rows));
                    }
                    Row.fit(tree, rows);
                }));
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(focus).setFocus();
    }

    private static List<Row> rows(Solvers.Inventory inventory) {
        List<Row> rows = new ArrayList<>();
        Catalog catalog = inventory.catalog();
        for (Solvers.Jar jar : inventory.jars()) {
            String state = jar.bundle().isEmpty() ? "starting" : "installed";
            rows.add(Row.leaf(
                    jar.trouble().isEmpty() ? "jar" : "conflict",
                    jar,
                    String.valueOf(jar.file().getFileName()),
                    jar.bundle(),
                    jar.trouble().isEmpty() ? state : "not in use: " + jar.trouble()));
        }
        catalog.refusals().forEach(refusal -> rows.add(Row.leaf("conflict", refusal, "refused", "", refusal)));
        for (Catalog.Solver solver : catalog.solvers()) {
            String methods = solver.methods().stream().map(SolverMethod::id).collect(Collectors.joining(", "));
            rows.add(new Row(
                    "solver",
                    List.of(solver.id(), solver.bundle(), methods),
                    solver.id(),
                    solver.methods().stream()
                            .map(method -> Row.leaf("", method, method.id(), "", describe(method)))
                            .toList()));
        }
        rows.add(Row.leaf("function", "", "penalty functions", "", String.join(", ", catalog.penalties())));
        rows.add(Row.leaf(
                "keyword",
                "",
                "Vector API",
                "",
                Ravine.hasVectorApi()
                        ? "on"
                        : "off; for speed, add --add-modules=jdk.incubator.vector to the end of eclipse.ini"));
        return rows;
    }

    private static String describe(SolverMethod method) {
        String features =
                method.features().stream().sorted().map(Feature::description).collect(Collectors.joining(", "));
        return method.description() + (features.isEmpty() ? "" : "; takes " + features);
    }
}
