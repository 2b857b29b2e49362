package org.ravine.eclipse.setup;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;
import org.jspecify.annotations.Nullable;
import org.ravine.eclipse.core.Ravine;
import org.ravine.eclipse.core.Task;
import org.ravine.eclipse.ui.Ui;

/** Makes a project with the Ravine nature, and copies an example into it. */
public final class NewProject extends Wizard implements INewWizard, IExecutableExtension {
    private final WizardNewProjectCreationPage place = new WizardNewProjectCreationPage("project");
    private final ExamplePage examples = new ExamplePage();
    private @Nullable IConfigurationElement declaration;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        declaration = element;
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Ravine Project");
        setDefaultPageImageDescriptor(Ravine.get().icon("wizard"));
        place.setTitle("Ravine Project");
        place.setDescription("Name a project for optimization models. The next page offers examples.");
    }

    @Override
    public void addPages() {
        addPage(place);
        addPage(examples);
    }

    @Override
    public boolean performFinish() {
        IProject project = place.getProjectHandle();
        IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
        description.setLocationURI(place.useDefaults() ? null : place.getLocationURI());
        Optional<Example> example = examples.example();
        new Task("Making " + project.getName(), monitor -> {
                    ICoreRunnable make = progress -> {
                        project.create(description, null);
                        project.open(null);
                        project.setDefaultCharset("UTF-8", null);
                        ToggleChecks.set(project, true);
                        if (example.isPresent()) {
                            IFile model = example.get().copyTo(project);
                            Ui.later(() -> NewModel.show(model));
                        }
                    };
                    project.getWorkspace().run(make, null);
                })
                .schedule();
        BasicNewProjectResourceWizard.updatePerspective(declaration);
        return true;
    }
}
