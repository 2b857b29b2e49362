package org.ravine.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.intro.IIntroManager;

/** Runs the steps in order once the workbench is up, and ends the process with 0 only if all of them pass. */
public final class Session implements IStartup {
    private final List<String> logged = new CopyOnWriteArrayList<>();

    @Override
    public void earlyStartup() {
        Platform.addLogListener((status, plugin) -> {
            if (status.matches(IStatus.ERROR)) {
                logged.add(status.toString());
            }
        });
        new Thread(this::runAll, "workbench-test").start();
    }

    private static Map<String, Screen.Step> steps() {
        Map<String, Screen.Step> steps = new LinkedHashMap<>();
        if (Boolean.getBoolean("ravine.restarted")) {
            steps.put("after a restart with the Vector API, the jar and its settings still work", SolverSteps::restart);
            steps.put("on a dark theme, the colours are light", EditorSteps::darkTheme);
            steps.put("a jar can be removed", SolverSteps::remove);
            return steps;
        }
        steps.put("the wizard makes a project from an example", SetupSteps::wizard);
        steps.put("an error is marked, and the mark goes when it is mended", RepairSteps::mendError);
        steps.put("a contradictory model has its conflict marked", RepairSteps::findConflict);
        steps.put("the quick fix repairs it, and it solves to optimal", RepairSteps::applyRepair);
        steps.put("a solver jar is installed, and used through the form", SolverSteps::installAndUse);
        steps.put("a solve shows its convergence as it goes, and can be cancelled", SolverSteps::cancel);
        steps.put("a jar is replaced, and a broken one is explained", SolverSteps::replace);
        steps.put("stored settings open, and those of a later format are refused", SolverSteps::storedSettings);
        steps.put("results are filtered, sorted and exported", ResultSteps::tables);
        steps.put("a repair goes into a data file, unless that has changed", RepairSteps::repairData);
        steps.put("bad input and other kinds of model get their own verdicts", ResultSteps::otherVerdicts);
        steps.put("a long text is coloured to its end, and a large plan is filtered", ResultSteps::large);
        steps.put("colours and outline", EditorSteps::coloursAndOutline);
        steps.put("completion", EditorSteps::completion);
        steps.put("hover", EditorSteps::hover);
        steps.put("declaration and references", EditorSteps::navigation);
        steps.put("rename", EditorSteps::rename);
        steps.put("formatting", EditorSteps::format);
        steps.put("data, LP and MPS files are coloured and checked", EditorSteps::otherFiles);
        steps.put("a file outside the workspace is checked and solved", EditorSteps::outsideFile);
        steps.put("closed files are checked, and a new model solves", SetupSteps::builderAndNewModel);
        steps.put("the menus offer the commands, and earlier solves", SetupSteps::menus);
        steps.put("an example reads its workbook, and its result is written as one", SetupSteps::workbooks);
        steps.put("the built-in solvers and the example all run in Eclipse", SolverSteps::builtIn);
        steps.put("preferences", SetupSteps::preferences);
        steps.put("no analysis and no solve ran on the UI thread", Session::threads);
        return steps;
    }

    private static void threads() throws Exception {
        assertThat(Screen.get(() -> Thread.currentThread().getName())).isEqualTo("main");
        assertThat(ThreadWatch.bundlesOnOtherThreads())
                .contains("org.ravine.editing", "org.ravine.language", "org.ravine.model", "org.ravine.formats")
                .contains("org.ravine.engine", "org.ravine.solver.simplex", "org.ravine.deploy");
        assertThat(ThreadWatch.hasSeenUiThread()).isTrue();
        assertThat(ThreadWatch.forbiddenOnUiThread()).isEmpty();
    }

    private void runAll() {
        try {
            Screen.run(() -> {
                InstanceScope.INSTANCE.getNode("org.eclipse.ui.editors").putBoolean("lineNumberRuler", true);
                IIntroManager intros = PlatformUI.getWorkbench().getIntroManager();
                intros.closeIntro(intros.getIntro());
                Bench.page().getWorkbenchWindow().getShell().setMaximized(true);
            });
            for (Map.Entry<String, Screen.Step> step : steps().entrySet()) {
                step.getValue().run();
                assertThat(logged).as("errors in Eclipse's log").isEmpty();
                System.out.println("passed: " + step.getKey());
            }
            Screen.run(() -> Bench.page().closeAllEditors(false));
            Files.writeString(Path.of(System.getProperty("ravine.passed")), "");
            Screen.begin(() -> PlatformUI.getWorkbench().close());
        } catch (Exception | AssertionError | LinkageError e) {
            fail(e);
        }
    }

    private static void fail(Throwable failure) {
        try {
            Screen.shoot("failure");
        } catch (Exception | AssertionError e) {
            failure.addSuppressed(e);
        }
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        System.out.println("FAILED: " + trace);
        Runtime.getRuntime().halt(1);
    }
}
