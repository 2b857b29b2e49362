package org.ravine.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.PartInitException;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** A solver that was not there when Eclipse started, and the settings that choose it. */
final class SolverSteps {
    private static final String MODEL = "rucksack.mod";

    private SolverSteps() {}

    static void installAndUse() throws Exception {
        Screen.eventually(() -> assertThat(solvers())
                .anyMatch(line -> line.startsWith("simplex|org.ravine.solver.simplex|"))
                .anyMatch(line -> line.startsWith("Vector API||off"))
                .noneMatch(line -> line.contains("knapsack")));
        install("knapsack.jar", "");
        Screen.eventually(() -> assertThat(solvers())
                .contains("knapsack|example.knapsack|greedy", "knapsack.jar|example.knapsack 1.0.0|installed"));

        Bench.add(MODEL);
        Shell dialog = solveWith();
        Screen.eventually(() -> Screen.choose(Screen.field(dialog, "Solver", Combo.class), "penalty:composite"));
        Screen.eventually(
                () -> assertThat(Screen.field(dialog, "penalty", Combo.class).getItems())
                        .contains("h1", "h3"));
        Screen.shoot("settings");
        Screen.run(() -> Screen.field(dialog, "iterations", Text.class).setText("7"));
        Screen.run(() -> Screen.chooseTab(dialog, "repair"));
        Screen.eventually(() -> assertThat(
                        Screen.field(dialog, "repair.metric", Combo.class).getItems())
                .containsExactly("l2", "l1", "count"));
        Screen.shoot("settings-repair");
        Screen.run(() -> Screen.choose(Screen.field(dialog, "Solver", Combo.class), "knapsack:greedy"));
        Screen.eventually(() -> Screen.field(dialog, "pause", Text.class).setText("0"));
        Screen.eventually(() -> {
            assertThat(Screen.words(dialog)).contains("pause must be a whole number from 1 to 1000");
            assertThat(Screen.button(dialog, "Run").isEnabled()).isFalse();
        });
        Screen.shoot("settings-wrong");
        Screen.run(() -> {
            Screen.field(dialog, "pause", Text.class).setText("");
            Screen.choose(Screen.field(dialog, "ties", Combo.class), "last");
        });
        Screen.finish(dialog, "Run");
        Bench.awaitVerdict("Optimal", "value = 240", "knapsack:greedy");
        ILaunchConfiguration stored =
                DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurations()[0];
        assertThat(stored.getAttribute("org.ravine.format", 0)).isEqualTo(1);
        assertThat(stored.getAttribute("org.ravine.options", Map.of()))
                .containsEntry("ties", "last")
                .doesNotContainKeys("iterations", "pause");
    }

    /** The solver ends only if it is cancelled, and until then the UI thread answers all these questions. */
    static void cancel() throws Exception {
        toggleDawdling();
        Screen.eventually(() -> assertThat(Screen.words(Bench.view("results"))).contains("Solving", "iteration"));
        int early = Screen.await(SolverSteps::points);
        Screen.eventually(() -> assertThat(points()).isGreaterThan(early + 10));
        Screen.shoot("solving");
        Screen.run(() -> Bench.tool("results", "Stop").run());
        Bench.awaitVerdict("Cancelled");

        // Solve takes the settings that were last run, and this cancel is the one of the Progress view.
        Bench.keysAt(Bench.open(MODEL), "var", "ctrl+r");
        Screen.eventually(() -> assertThat(Screen.words(Bench.view("results"))).contains("Solving", "iteration"));
        Stream.of(Job.getJobManager().find(null))
                .filter(job -> job.getName().equals("Solving " + MODEL))
                .forEach(Job::cancel);
        Bench.awaitVerdict("Cancelled");
        toggleDawdling();
        Bench.awaitVerdict("Optimal", "knapsack:greedy");
    }

    static void replace() throws Exception {
        long old = installed().get(0).getBundleId();
        install("knapsack.jar", "");
        Screen.eventually(() -> assertThat(installed()).singleElement().matches(bundle -> bundle.getBundleId() != old));
        install("needy.jar", ",com.example.missing");
        Screen.eventually(() -> assertThat(solvers())
                .contains("knapsack|example.knapsack|greedy")
                .anyMatch(line -> line.startsWith("needy.jar||not in use: it needs the package com.example.missing")));
        Screen.run(() -> {
            Tree tree = Screen.first(Bench.view("solvers"), Tree.class);
            Screen.pick(tree, "simplex", SWT.Expand);
            tree.getSelection()[0].setExpanded(true);
        });
        Screen.shoot("solvers");
        remove("needy.jar");
    }

    /** The file format-1.launch is as users have it stored. It must never be edited to make this pass. */
    static void storedSettings() throws Exception {
        ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
        ILaunchConfiguration stored = manager.getLaunchConfiguration(Bench.add("format-1.launch"));
        Shell dialog = edit(stored);
        Screen.eventually(() -> {
            assertThat(Screen.field(dialog, "Model", Text.class).getText()).isEqualTo("/plans/bicycles.mod");
            assertThat(Screen.field(dialog, "Data", Text.class).getText()).isEqualTo("/plans/bicycles.dat");
            assertThat(Screen.field(dialog, "Solver", Combo.class).getText()).isEqualTo("simplex:primal");
            assertThat(Screen.field(dialog, "Time limit", Text.class).getText()).isEqualTo("120");
            assertThat(Screen.field(dialog, "pivots", Text.class).getText()).isEqualTo("5000");
        });
        Screen.finish(dialog, "Run");
        Bench.awaitVerdict("Optimal", "bicycles.mod, bicycles.dat", "simplex:primal");

        ILaunchConfigurationWorkingCopy later = stored.copy("later");
        later.setAttribute("org.ravine.format", 2);
        ILaunchConfiguration saved = later.doSave();
        Shell refusing = edit(saved);
        Screen.eventually(() -> {
            assertThat(Screen.words(refusing)).contains("have the format 2");
            assertThat(Screen.button(refusing, "Run").isEnabled()).isFalse();
        });
        Screen.finish(refusing, "Close");
        assertThat(saved.getAttribute("org.ravine.format", 0)).isEqualTo(2);
        saved.delete();
    }

    /** Each mill serves the nearer town, and the north's last 5 tonnes go to the other: 15 * 1 + 5 * 4 + 30 * 2. */
    static void builtIn() throws Exception {
        Bench.add("haul.lp");
        Bench.command(
                Bench.PLUGIN + "install",
                Map.of("file", Path.of("pdhg.jar").toAbsolutePath().toString()));
        Screen.eventually(() -> assertThat(solvers()).anyMatch(line -> line.startsWith("pdhg|")));
        for (String solver :
                List.of("penalty", "interior", "simplex", "transport", "integer", "nonlinear", "ojalgo", "pdhg")) {
            ILaunchConfigurationWorkingCopy settings = DebugPlugin.getDefault()
                    .getLaunchManager()
                    .getLaunchConfigurationType(Bench.PLUGIN + "solve")
                    .newInstance(null, solver);
            settings.setAttributes(
                    Map.of("org.ravine.format", 1, "org.ravine.model", "/plans/haul.lp", "org.ravine.solver", solver));
            settings.launch(ILaunchManager.RUN_MODE, null);
            Bench.awaitVerdict("Optimal", "cost = 95", "(" + solver + ":");
        }
    }

    static void restart() throws Exception {
        Bench.keysAt(Bench.open(MODEL), "var", "ctrl+r");
        Bench.awaitVerdict("Optimal", "value = 240", "knapsack:greedy");
        Screen.eventually(() -> assertThat(solvers()).contains("Vector API||on").noneMatch(l -> l.contains("refused")));
        assertThat(installed()).hasSize(1);
        assertThat(ThreadWatch.bundlesOnOtherThreads()).contains("org.ravine.linalg.vector");
    }

    static void remove() throws Exception {
        remove("knapsack.jar");
        Screen.eventually(() -> assertThat(solvers()).noneMatch(line -> line.contains("knapsack")));
        Bench.keysAt(Bench.open(MODEL), "var", "ctrl+r");
        Bench.awaitVerdict("Error", "the solver knapsack is not installed");
    }

    private static void remove(String jar) throws Exception {
        Screen.eventually(() -> {
            Screen.pick(Screen.first(Bench.view("solvers"), Tree.class), jar, SWT.Selection);
            Bench.tool("solvers", "Remove").run();
        });
        Screen.eventually(() -> assertThat(solvers()).noneMatch(line -> line.startsWith(jar)));
    }

    private static void toggleDawdling() throws Exception {
        Shell dialog = solveWith();
        Screen.eventually(() -> Screen.click(Screen.field(dialog, "dawdle", Button.class)));
        Screen.finish(dialog, "Run");
    }

    private static Shell solveWith() throws Exception {
        Bench.open(MODEL);
        Bench.command(Bench.PLUGIN + "solveWith", Map.of());
        return Screen.dialog("Edit Configuration");
    }

    private static Shell edit(ILaunchConfiguration settings) throws Exception {
        Screen.begin(() -> DebugUITools.openLaunchConfigurationDialog(
                Bench.page().getWorkbenchWindow().getShell(), settings, IDebugUIConstants.ID_RUN_LAUNCH_GROUP, null));
        return Screen.dialog("Edit Configuration");
    }

    private static int points() throws PartInitException {
        return Screen.all(Bench.view("results"), Canvas.class).stream()
                .map(Canvas::getToolTipText)
                .filter(Objects::nonNull)
                .mapToInt(tip -> Integer.parseInt(tip.split(" ", 2)[0]))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> solvers() throws PartInitException {
        return Screen.lines(Screen.first(Bench.view("solvers"), Tree.class));
    }

    private static List<Bundle> installed() {
        return Stream.of(FrameworkUtil.getBundle(SolverSteps.class)
                        .getBundleContext()
                        .getBundles())
                .filter(bundle -> "example.knapsack".equals(bundle.getSymbolicName()))
                .toList();
    }

    /** Packs the solver, and installs the jar. */
    private static void install(String name, String moreImports) throws Exception {
        String solver = "org.ravine.workbench.solver.Knapsack";
        Manifest manifest = new Manifest();
        Map.of(
                        "Manifest-Version",
                        "1.0",
                        "Bundle-ManifestVersion",
                        "2",
                        "Bundle-SymbolicName",
                        "example." + name.replace(".jar", ""),
                        "Bundle-Version",
                        "1.0.0",
                        "Bundle-Activator",
                        solver,
                        "Import-Package",
                        "org.osgi.framework,org.ravine.api" + moreImports)
                .forEach(manifest.getMainAttributes()::putValue);
        Path jar = Path.of(name).toAbsolutePath();
        String entry = solver.replace('.', '/') + ".class";
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                InputStream code = SolverSteps.class.getResourceAsStream("/" + entry)) {
            out.putNextEntry(new ZipEntry(entry));
            code.transferTo(out);
        }
        Bench.command(Bench.PLUGIN + "install", Map.of("file", jar.toString()));
    }
}
