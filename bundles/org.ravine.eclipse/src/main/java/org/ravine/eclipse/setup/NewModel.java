package org.ravine.eclipse.setup;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.ravine.eclipse.core.Buffers;
import org.ravine.eclipse.core.Ravine;
import org.ravine.eclipse.ui.Ui;

/** Makes a small model to edit, in any project. */
public final class NewModel extends BasicNewResourceWizard {
    @Override
    public void addPages() {
        setWindowTitle("New Ravine Model");
        setDefaultPageImageDescriptor(Ravine.get().icon("wizard"));
        WizardNewFileCreationPage page = new WizardNewFileCreationPage("file", getSelection()) {
            @Override
            protected InputStream getInitialContents() {
                return new ByteArrayInputStream(Example.read(Example.TEMPLATE));
            }
        };
        page.setTitle("Ravine Model");
        page.setDescription("Make a MathProg model, with a few lines to start from.");
        page.setFileExtension("mod");
        page.setFileName("model.mod");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IFile file = ((WizardNewFileCreationPage) getStartingPage()).createNewFile();
        if (file != null) {
            show(file);
        }
        return file != null;
    }

    static void show(IFile file) {
        selectAndReveal(file, Ui.page().getWorkbenchWindow());
        Buffers.path(file).ifPresent(Ui::open);
    }
}
