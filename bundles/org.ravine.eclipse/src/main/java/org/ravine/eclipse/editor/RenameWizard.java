package org.ravine.eclipse.editor;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks for the new name. */
final class RenameWizard extends RefactoringWizard {
    private final Rename rename;

    RenameWizard(Rename rename) {
        super(rename, DIALOG_BASED_USER_INTERFACE | PREVIEW_EXPAND_FIRST_NODE);
        this.rename = rename;
        setDefaultPageTitle("Rename");
    }

    void open(Shell parent) {
        try {
            new RefactoringWizardOpenOperation(this).run(parent, "Rename");
        } catch (InterruptedException cancelled) {
            // This is how the wizard reports Cancel; no thread was interrupted.
            return;
        }
    }

    @Override
    protected void addUserInputPages() {
        addPage(new UserInputWizardPage("name") {
            @Override
            public void createControl(Composite parent) {
                Composite page = new Composite(parent, SWT.NONE);
                GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
                new Label(page, SWT.NONE).setText("New &name:");
                Text name = new Text(page, SWT.BORDER);
                GridDataFactory.fillDefaults()
                        .grab(true, false)
                        .hint(320, SWT.DEFAULT)
                        .applyTo(name);
                name.setText(rename.oldName());
                name.selectAll();
                name.addModifyListener(event -> {
                    rename.setNewName(name.getText().strip());
                    setPageComplete(!name.getText().isBlank() && !name.getText().equals(rename.oldName()));
                });
                setPageComplete(false);
                setControl(page);
            }
        });
    }
}
