package org.ravine.eclipse.setup;

import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.ravine.eclipse.core.Nature;
import org.ravine.eclipse.core.Task;

/** Gives a project the Ravine nature, or takes it away. */
public final class ToggleChecks extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        for (Object element : HandlerUtil.getCurrentStructuredSelection(event)) {
            IProject project = Adapters.adapt(element, IProject.class);
            if (project != null && project.isOpen()) {
                new Task("Configuring " + project.getName(), monitor -> set(project, !project.hasNature(Nature.ID)))
                        .schedule();
            }
        }
        return null;
    }

    static void set(IProject project, boolean isChecked) throws CoreException {
        IProjectDescription description = project.getDescription();
        Stream<String> others = Stream.of(description.getNatureIds()).filter(id -> !id.equals(Nature.ID));
        description.setNatureIds(Stream.concat(others, isChecked ? Stream.of(Nature.ID) : Stream.empty())
                .toArray(String[]::new));
        project.setDescription(description, null);
    }
}
