package org.ravine.eclipse.launch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.ravine.eclipse.core.Buffers;
import org.ravine.eclipse.core.Preferences;
import org.ravine.eclipse.core.Ravine;
import org.ravine.eclipse.core.Settings;
import org.ravine.eclipse.core.Task;
import org.ravine.eclipse.ui.Ui;
import org.ravine.editing.Instance;
import org.ravine.editing.Language;
import org.ravine.editing.Workspace;

/** The commands Solve and Solve With, and the entry under Run As. */
public final class Shortcut extends AbstractHandler implements ILaunchShortcut {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        boolean withDialog = event.getCommand().getId().endsWith("With");
        Optional<Path> selected = HandlerUtil.getActivePart(event) instanceof IEditorPart
                ? Optional.empty()
                : Ui.fileOf(HandlerUtil.getCurrentStructuredSelection(event).getFirstElement());
        selected.or(() -> Ui.fileOf(HandlerUtil.getActiveEditorInput(event)))
                .ifPresentOrElse(
                        file -> solve(file, withDialog),
                        () -> MessageDialog.openInformation(
                                HandlerUtil.getActiveShell(event),
                                "Solve",
                                "First open or select a .mod, .dat, .lp or .mps file; " + Language.OTHER_FORMATS
                                        + "."));
        return null;
    }

    @Override
    public void launch(ISelection selection, String mode) {
        if (selection instanceof IStructuredSelection files) {
            Ui.fileOf(files.getFirstElement()).ifPresent(file -> solve(file, false));
        }
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        Ui.fileOf(editor.getEditorInput()).ifPresent(file -> solve(file, false));
    }

    private static void solve(Path file, boolean withDialog) {
        new Task("Preparing to solve " + file.getFileName(), monitor -> {
                    Optional<Instance> instance = Ravine.get().editing().instance(file, Workspace.of(Buffers.texts()));
                    Path model = instance.map(Instance::model).orElse(file);
                    // Asked of a data file, the solve is of that file, whatever data the model's settings name.
                    List<String> data = model.equals(file)
                            ? List.of()
                            : instance.orElseThrow().data().stream()
                                    .map(Buffers::name)
                                    .toList();
                    Optional<ILaunchConfiguration> last = last(model);
                    if (withDialog) {
                        boolean isNew = last.isEmpty()
                                || !Settings.read(last.get().getAttributes())
                                        .data()
                                        .containsAll(data);
                        ILaunchConfiguration settings = isNew ? create(last, model, data) : last.get();
                        Ui.later(() -> edit(settings, isNew));
                        return;
                    }
                    if (last.isEmpty()) {
                        Ui.watch(Ravine.get().solves().start(file));
                    } else {
                        Ui.watch(Ravine.get().solves().start(adapted(last.get(), model, data)));
                    }
                })
                .schedule();
    }

    private static Optional<ILaunchConfiguration> last(Path model) throws CoreException {
        Optional<IFile> resource = Buffers.resource(model);
        String memento = resource.isPresent() ? resource.get().getPersistentProperty(Launcher.LAST) : null;
        if (memento == null) {
            return Optional.empty();
        }
        ILaunchConfiguration last = DebugPlugin.getDefault().getLaunchManager().getLaunchConfiguration(memento);
        // The property goes with a model that is copied or moved, and the settings may since name another.
        return last.exists() && Settings.read(last.getAttributes()).model().equals(Buffers.name(model))
                ? Optional.of(last)
                : Optional.empty();
    }

    private static Settings adapted(ILaunchConfiguration last, Path model, List<String> data) throws CoreException {
        Settings settings = Settings.read(last.getAttributes());
        return settings.withFiles(Buffers.name(model), settings.data().containsAll(data) ? settings.data() : data);
    }

    /** New settings, like the last or else like the preferences. */
    private static ILaunchConfiguration create(Optional<ILaunchConfiguration> last, Path model, List<String> data)
            throws CoreException {
        ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
        String name =
                (data.isEmpty() ? model : Buffers.find(data.get(0))).toFile().getName();
        ILaunchConfigurationWorkingCopy draft = manager.getLaunchConfigurationType(Launcher.TYPE)
                .newInstance(null, manager.generateLaunchConfigurationName(name.replaceFirst("\\.[^.]*$", "")));
        Settings like = last.isPresent() ? Settings.read(last.get().getAttributes()) : Preferences.usualSettings();
        like.withFiles(Buffers.name(model), data).attributes().forEach(draft::setAttribute);
        return draft.doSave();
    }

    /** New settings that are neither run nor changed are not kept. */
    private static void edit(ILaunchConfiguration settings, boolean isNew) {
        try {
            Map<String, Object> before = settings.getAttributes();
            int answer = DebugUITools.openLaunchConfigurationDialog(
                    Ui.page().getWorkbenchWindow().getShell(), settings, IDebugUIConstants.ID_RUN_LAUNCH_GROUP, null);
            if (isNew
                    && answer != Window.OK
                    && settings.exists()
                    && settings.getAttributes().equals(before)) {
                settings.delete();
            }
        } catch (CoreException e) {
            Ui.complain(e);
        }
    }
}
