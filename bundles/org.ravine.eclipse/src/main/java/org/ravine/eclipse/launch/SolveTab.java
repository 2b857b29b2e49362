package org.ravine.eclipse.launch;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.ravine.api.InputException;
import org.ravine.eclipse.core.Buffers;
import org.ravine.eclipse.core.Preferences;
import org.ravine.eclipse.core.Ravine;
import org.ravine.eclipse.core.Settings;
import org.ravine.eclipse.ui.Ui;
import org.ravine.editing.Language;

/** The files, the solver and its options. */
final class SolveTab extends AbstractLaunchConfigurationTab {
    private @Nullable SettingsForm form;

    /** Why the stored settings cannot be shown. They are then left as they are. */
    private Optional<String> unreadable = Optional.empty();

    private boolean isLoading;

    @Override
    public String getName() {
        return "Solve";
    }

    @Override
    public Image getImage() {
        return Ravine.get().image("solve");
    }

    @Override
    public void createControl(Composite parent) {
        form = new SettingsForm(parent, () -> {
            if (!isLoading) {
                updateLaunchConfigurationDialog();
            }
        });
        setControl(form.control());
        Ui.later(parent, () -> makeRoom(parent.getShell()));
    }

    /** The dialog starts too low for the options. It grows once, and from then on has the size that the user leaves. */
    private static void makeRoom(Shell dialog) {
        IDialogSettings settings = Ravine.get().getDialogSettings();
        if (!settings.getBoolean("hasRoom")) {
            settings.put("hasRoom", true);
            Rectangle screen = dialog.getMonitor().getClientArea();
            int width = Math.min(screen.width, Math.max(dialog.getSize().x, 900));
            int height = Math.min(screen.height, Math.max(dialog.getSize().y, 820));
            dialog.setBounds(
                    screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height);
        }
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
        String model = Optional.ofNullable(Ui.page().getActiveEditor())
                .flatMap(editor -> Ui.fileOf(editor.getEditorInput()))
                .filter(file -> Language.of(file).orElseThrow() != Language.DATA)
                .map(Buffers::name)
                .orElse("");
        Preferences.usualSettings().withFiles(model, List.of()).attributes().forEach(configuration::setAttribute);
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
        isLoading = true;
        try {
            form().show(Settings.read(configuration.getAttributes()));
            unreadable = Optional.empty();
        } catch (CoreException | InputException e) {
            unreadable = Optional.of(String.valueOf(e.getMessage()));
        } finally {
            isLoading = false;
        }
        Stream.of(form().control().getChildren()).forEach(part -> part.setVisible(unreadable.isEmpty()));
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        if (unreadable.isEmpty()) {
            form().settings().attributes().forEach(configuration::setAttribute);
        }
    }

    @Override
    public boolean isValid(ILaunchConfiguration configuration) {
        Optional<String> fault = unreadable.or(form()::fault);
        setErrorMessage(fault.orElse(null));
        return fault.isEmpty();
    }

    private SettingsForm form() {
        return Objects.requireNonNull(form);
    }
}
