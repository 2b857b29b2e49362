package org.ravine.eclipse.views;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.ravine.api.InputException;
import org.ravine.eclipse.core.Ravine;
import org.ravine.eclipse.core.Solve;
import org.ravine.eclipse.core.Task;
import org.ravine.engine.io.AtomicFile;
import org.ravine.report.HtmlReport;
import org.ravine.report.Outcome;
import org.ravine.report.ResultFile;

/** Saves a result in the forms that {@code ravine solve} has. */
public final class Export extends AbstractHandler {
    private static final List<String> ENDINGS = List.of(".html", ".xlsx", ".csv", ".sol");

    /** The parameter {@code file} spares the dialog. */
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        String file = event.getParameter("file");
        Ravine.get().solves().shown().filter(solve -> solve.run().isPresent()).ifPresent(solve -> {
            if (file == null) {
                ask(HandlerUtil.getActiveShell(event), solve);
            } else {
                write(solve, Path.of(file).toAbsolutePath());
            }
        });
        return null;
    }

    static void ask(Shell parent, Solve solve) {
        Path model = solve.run().orElseThrow().instance().model();
        FileDialog dialog = new FileDialog(parent, SWT.SAVE);
        dialog.setText("Export the Result");
        dialog.setOverwrite(true);
        dialog.setFilterNames(new String[] {"Report (.html)", "Workbook (.xlsx)", "Table (.csv)", "Solution (.sol)"});
        dialog.setFilterExtensions(ENDINGS.stream().map(ending -> "*" + ending).toArray(String[]::new));
        dialog.setFilterPath(model.toFile().getParent());
        dialog.setFileName(model.toFile().getName().replaceFirst("\\.[^.]*$", "-result.html"));
        Optional.ofNullable(dialog.open()).ifPresent(file -> write(solve, Path.of(file)));
    }

    private static void write(Solve solve, Path file) {
        Outcome outcome = solve.ending().orElseThrow().outcome();
        String name = file.toFile().getName();
        new Task("Exporting " + name, monitor -> {
                    if (name.toLowerCase(Locale.ROOT).endsWith(".html")) {
                        byte[] page = HtmlReport.of(outcome, solve.history()).getBytes(StandardCharsets.UTF_8);
                        AtomicFile.write(file, out -> out.write(page));
                    } else {
                        ResultFile form = ResultFile.of(name)
                                .orElseThrow(() ->
                                        new InputException(name + " must end in one of " + String.join(", ", ENDINGS)));
                        form.checkRoom(outcome.solved().orElseThrow().problem());
                        AtomicFile.write(file, out -> form.write(outcome, out, monitor));
                    }
                    Optional<IFile> resource = Optional.ofNullable(
                            ResourcesPlugin.getWorkspace().getRoot().getFileForLocation(IPath.fromFile(file.toFile())));
                    if (resource.isPresent()) {
                        resource.get().refreshLocal(IResource.DEPTH_ZERO, null);
                    }
                })
                .schedule();
    }
}
