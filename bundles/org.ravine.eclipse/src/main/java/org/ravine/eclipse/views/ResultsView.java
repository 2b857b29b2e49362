package org.ravine.eclipse.views;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Labels;
import org.ravine.eclipse.core.Ravine;
import org.ravine.eclipse.core.Solve;
import org.ravine.eclipse.core.Solves;
import org.ravine.eclipse.ui.Ui;
import org.ravine.editing.Run;
import org.ravine.report.Section;

/** The verdict, the tables of the plan, the convergence as it goes, and what the model prints. */
public final class ResultsView extends ViewPart {
    private static final int REFRESH_MILLIS = 200;

    private final Solves solves = Ravine.get().solves();
    private @Nullable Control focus;

    @Override
    public void createPartControl(Composite parent) {
        Content content = new Content(parent);
        focus = content.tabs;
        Ui.follow(solves.listeners(), parent, content::update);
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(focus).setFocus();
    }

    private IAction earlierSolves() {
        return new Action("Earlier Solves", Ravine.get().icon("history")) {
            @Override
            public void runWithEvent(Event event) {
                ToolBar bar = ((ToolItem) event.widget).getParent();
                Menu menu = new Menu(bar);
                for (Solve solve : solves.latest()) {
                    MenuItem item = new MenuItem(menu, SWT.RADIO);
                    String state =
                            solve.ending().map(end -> end.digest().title()).orElse("Solving");
                    item.setText(Ui.plain(
                            solve.started().truncatedTo(ChronoUnit.SECONDS) + "  " + solve.name() + ": " + state));
                    item.setSelection(solves.shown().equals(Optional.of(solve)));
                    item.addListener(SWT.Selection, chosen -> {
                        if (item.getSelection()) {
                            solves.show(solve);
                        }
                    });
                }
                menu.addListener(SWT.Hide, hidden -> Ui.later(menu::dispose));
                menu.setLocation(bar.toDisplay(0, bar.getSize().y));
                menu.setVisible(true);
            }
        };
    }

    /** Goes to the declaration of the variable or the constraint in a line of the plan. */
    private static void open(Run run, Section section, int line) {
        if (section.topic() != Section.Topic.PLAN) {
            return;
        }
        boolean isVariable = section.titles().get(0).equals("Variable");
        Labels labels =
                isVariable ? run.problem().columnLabels() : run.problem().rowLabels();
        labels.position(line)
                .ifPresent(position ->
                        Ui.open(run.instance().model()).ifPresent(editor -> Ui.showLine(editor, position.line() - 1)));
    }

    /** The widgets. */
    private final class Content {
        private final Banner banner;
        private final CTabFolder tabs;
        private final Chart chart;
        private final StyledText output;
        private final List<CTabItem> tables = new ArrayList<>();
        private final IAction stop = Ui.action(
                "Stop", Ravine.get().icon("stop"), () -> solves.shown().ifPresent(Solve::cancel));
        private final IAction again = Ui.action(
                "Solve Again",
                Ravine.get().icon("solve"),
                () -> solves.shown().map(Solve::again).ifPresent(Ui::watch));
        private final IAction export = Ui.action(
                "Export...",
                Ravine.get().icon("export"),
                () -> solves.shown().ifPresent(solve -> Export.ask(getSite().getShell(), solve)));
        private final IAction earlier = earlierSolves();
        private final Runnable tick = this::update;
        /** The finished solve whose tables are there. */
        private Optional<Solve> shown = Optional.empty();

        /** The tab that the user last chose, which the next result opens with. */
        private String preferred = "";

        Content(Composite parent) {
            GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
            banner = new Banner(parent);
            tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
            GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
            tabs.addListener(
                    SWT.Selection, event -> preferred = tabs.getSelection().getText());
            chart = new Chart(tabs);
            tab("Convergence", chart.control(), 0);
            output = new StyledText(tabs, SWT.READ_ONLY | SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL);
            output.setFont(JFaceResources.getTextFont());
            output.setMargins(10, 6, 10, 6);
            tab("Output", output, 1);
            tabs.setSelection(0);
            IActionBars bars = getViewSite().getActionBars();
            List.of(again, stop, earlier, export).forEach(bars.getToolBarManager()::add);
            bars.setGlobalActionHandler(
                    ActionFactory.COPY.getId(), Ui.action("Copy", Ravine.get().icon("export"), () -> {
                        if (tabs.getSelection().getData() instanceof SectionTable table) {
                            table.copy();
                        } else {
                            output.copy();
                        }
                    }));
        }

        private CTabItem tab(String name, Control control, int index) {
            CTabItem item = new CTabItem(tabs, SWT.NONE, index);
            item.setText(name);
            item.setControl(control);
            return item;
        }

        void update() {
            if (tabs.isDisposed()) {
                return;
            }
            Optional<Solve> solve = solves.shown();
            Optional<Solve.Ending> ending = solve.flatMap(Solve::ending);
            boolean isRunning = solve.isPresent() && ending.isEmpty();
            banner.show(solve);
            // After an error in the text, the banner has all that there is to show.
            tabs.setVisible(solve.filter(known -> isRunning
                            || known.run().isPresent()
                            || !known.output().isEmpty()
                            || !known.history().steps().isEmpty())
                    .isPresent());
            stop.setEnabled(solve.filter(known -> known.repairs().isEmpty()).isPresent());
            again.setEnabled(ending.isPresent());
            earlier.setEnabled(solve.isPresent());
            export.setEnabled(solve.flatMap(Solve::run).isPresent());
            chart.show(solve.map(known -> known.history().steps()).orElse(List.of()));
            String printed = solve.map(Solve::output).orElse("");
            if (printed.startsWith(output.getText())) {
                output.append(printed.substring(output.getCharCount()));
            } else {
                output.setText(printed);
            }
            Optional<Solve> finished = solve.filter(any -> !isRunning);
            if (!finished.equals(shown)) {
                shown = finished;
                showTables(ending);
            }
            if (isRunning) {
                tabs.getDisplay().timerExec(REFRESH_MILLIS, tick);
            }
        }

        private void showTables(Optional<Solve.Ending> ending) {
            // A tab that goes while it is selected would have the next one count as chosen.
            tabs.setSelection(tabs.getItemCount() - 1);
            for (CTabItem item : tables) {
                item.getControl().dispose();
                item.dispose();
            }
            tables.clear();
            for (Section section : ending.map(end -> end.digest().sections()).orElse(List.of())) {
                Run run = ending.flatMap(Solve.Ending::run).orElseThrow();
                SectionTable table = new SectionTable(tabs, section, line -> open(run, section, line));
                String name = section.topic() == Section.Topic.PLAN
                        ? section.titles().get(0) + "s"
                        : section.heading().split(":", 2)[0];
                if (section.topic() == Section.Topic.REPAIR) {
                    name = section.titles().contains("Cost") ? "Repair of costs" : "Repair";
                }
                CTabItem item = tab(name, table.control(), tables.size());
                item.setData(table);
                tables.add(item);
            }
            tabs.setSelection(Stream.of(tabs.getItems())
                    .filter(item -> ending.isPresent() && item.getText().equals(preferred))
                    .findFirst()
                    .orElse(tabs.getItem(0)));
        }
    }
}
