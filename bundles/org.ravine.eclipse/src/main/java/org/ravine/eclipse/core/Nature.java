package org.ravine.eclipse.core;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;

/** Makes a project one that has the {@link Builder}. */
public final class Nature implements IProjectNature {
    public static final String ID = Ravine.ID + ".nature";

    private @Nullable IProject project;

    @Override
    public void configure() throws CoreException {
        ICommand command = getProject().getDescription().newCommand();
        command.setBuilderName(Builder.ID);
        setOwnBuilders(Stream.of(command));
    }

    @Override
    public void deconfigure() throws CoreException {
        setOwnBuilders(Stream.empty());
        getProject().deleteMarkers(Marks.PROBLEM, false, IResource.DEPTH_INFINITE);
    }

    private void setOwnBuilders(Stream<ICommand> own) throws CoreException {
        IProjectDescription description = getProject().getDescription();
        Stream<ICommand> others = Stream.of(description.getBuildSpec())
                .filter(command -> !command.getBuilderName().equals(Builder.ID));
        description.setBuildSpec(Stream.concat(others, own).toArray(ICommand[]::new));
        getProject().setDescription(description, null);
    }

    @Override
    public IProject getProject() {
        return Objects.requireNonNull(project);
    }

    @Override
    public void setProject(IProject project) {
        this.project = project;
    }
}
