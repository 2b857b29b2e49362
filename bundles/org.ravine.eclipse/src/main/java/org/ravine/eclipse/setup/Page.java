package org.ravine.eclipse.setup;

import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.ravine.api.InputException;
import org.ravine.eclipse.core.Preferences;
import org.ravine.eclipse.core.Ravine;
import org.ravine.eclipse.core.Settings;

/** Ravine's page of the preferences. */
public final class Page extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public Page() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(Ravine.get().getPreferenceStore());
    }

    @Override
    protected void createFieldEditors() {
        Composite parent = getFieldEditorParent();
        heading("Editing", 0);
        addField(new BooleanFieldEditor(Preferences.LIVE, "&Check while typing, not only on saving", parent));
        addField(count(Preferences.LARGEST, "&Largest file to colour and check (MB):", 2000));
        Link colours = new Link(parent, SWT.NONE);
        colours.setText("The colours are under <a>Colors and Fonts</a>.");
        colours.addListener(
                SWT.Selection,
                event -> PreferencesUtil.createPreferenceDialogOn(
                        getShell(),
                        "org.eclipse.ui.preferencePages.ColorsAndFonts",
                        null,
                        "selectCategory:" + Ravine.ID));
        GridDataFactory.swtDefaults().span(2, 1).applyTo(colours);

        heading("Solving a model that has no settings of its own", 16);
        StringFieldEditor limit = new StringFieldEditor(Preferences.TIME_LIMIT, "&Time limit (seconds):", parent) {
            @Override
            protected boolean doCheckState() {
                try {
                    new Settings("", List.of(), "", getStringValue(), "", Map.of()).toOptions();
                    return true;
                } catch (InputException e) {
                    return false;
                }
            }
        };
        limit.setErrorMessage("The time limit must be a number of seconds, or empty.");
        limit.getTextControl(parent).setMessage("none");
        addField(limit);
        addField(count(Preferences.CONFLICTS, "&Most conflicts to find:", 1000));
        addField(new BooleanFieldEditor(Preferences.RANGES, "Find the &ranges of costs and limits", parent));
    }

    private IntegerFieldEditor count(String key, String label, int most) {
        IntegerFieldEditor field = new IntegerFieldEditor(key, label, getFieldEditorParent());
        field.setValidRange(0, most);
        return field;
    }

    private void heading(String text, int gap) {
        Label label = new Label(getFieldEditorParent(), SWT.NONE);
        label.setText(text);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        GridDataFactory.swtDefaults().span(2, 1).indent(0, gap).applyTo(label);
    }
}
