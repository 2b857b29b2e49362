package org.ravine.eclipse.views;

import java.util.List;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.ravine.eclipse.core.Ravine;
import org.ravine.eclipse.ui.Ui;

/** Files on the left, the text in the middle, and what came of it below. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("files", IPageLayout.LEFT, 0.2f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.35f, "files").addView(IPageLayout.ID_OUTLINE);
        IFolderLayout below = layout.createFolder("answers", IPageLayout.BOTTOM, 0.55f, editors);
        for (String view : List.of(IPageLayout.ID_PROBLEM_VIEW, Ui.RESULTS, Ui.CONFLICTS, Ui.SOLVERS)) {
            below.addView(view);
            layout.addShowViewShortcut(view);
        }
        below.addPlaceholder(NewSearchUI.SEARCH_VIEW_ID);
        below.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        layout.addShowViewShortcut(IPageLayout.ID_OUTLINE);
        layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
        layout.addNewWizardShortcut(Ravine.ID + ".newProject");
        layout.addNewWizardShortcut(Ravine.ID + ".newModel");
    }
}
