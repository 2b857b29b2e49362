package org.ravine.eclipse.launch;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.Launch;
import org.eclipse.debug.core.model.ILaunchConfigurationDelegate2;
import org.ravine.api.InputException;
import org.ravine.eclipse.core.Buffers;
import org.ravine.eclipse.core.Ravine;
import org.ravine.eclipse.core.Settings;
import org.ravine.eclipse.ui.Ui;

/** Runs a launch configuration. It solves the texts as they are in the editors, so nothing is saved or built first. */
public final class Launcher implements ILaunchConfigurationDelegate2 {
    static final String TYPE = Ravine.ID + ".solve";

    /** On a model: the configuration that last solved it. */
    static final QualifiedName LAST = new QualifiedName(Ravine.ID, "settings");

    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor progress)
            throws CoreException {
        try {
            Settings settings = Settings.read(configuration.getAttributes());
            Ui.watch(Ravine.get().solves().start(settings));
            Optional<IFile> model = Buffers.resource(Buffers.find(settings.model()));
            if (model.isPresent() && configuration.exists()) {
                model.get().setPersistentProperty(LAST, configuration.getMemento());
            }
        } catch (InputException e) {
            throw new CoreException(Status.error(configuration.getName() + ": " + e.getMessage()));
        } finally {
            // The solve is a job, so there is no process for the debugger's views to follow.
            DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
        }
    }

    @Override
    public ILaunch getLaunch(ILaunchConfiguration configuration, String mode) {
        return new Launch(configuration, mode, null);
    }

    @Override
    public boolean buildForLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor progress) {
        return false;
    }

    @Override
    public boolean preLaunchCheck(ILaunchConfiguration configuration, String mode, IProgressMonitor progress) {
        return true;
    }

    @Override
    public boolean finalLaunchCheck(ILaunchConfiguration configuration, String mode, IProgressMonitor progress) {
        return true;
    }
}
