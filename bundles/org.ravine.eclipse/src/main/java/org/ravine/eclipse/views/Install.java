package org.ravine.eclipse.views;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.ravine.eclipse.core.Ravine;
import org.ravine.eclipse.core.Task;
import org.ravine.eclipse.ui.Ui;

/** Installs a solver jar into the running Eclipse. */
public final class Install extends AbstractHandler {
    /** The parameter {@code file} spares the dialog. */
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        String file = event.getParameter("file");
        if (file == null) {
            ask(HandlerUtil.getActiveShell(event));
        } else {
            install(Path.of(file));
        }
        return null;
    }

    static void ask(Shell parent) {
        FileDialog dialog = new FileDialog(parent, SWT.OPEN);
        dialog.setText("Install a Solver Jar, Which Will Run with All Your Rights");
        dialog.setFilterExtensions(new String[] {"*.jar"});
        Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(Install::install);
    }

    private static void install(Path jar) {
        Ui.reveal(Ui.SOLVERS);
        new Task(
                        "Installing " + jar.getFileName(),
                        monitor -> Ravine.get().solvers().install(jar))
                .schedule();
    }
}
