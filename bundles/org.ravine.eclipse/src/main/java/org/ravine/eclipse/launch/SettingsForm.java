package org.ravine.eclipse.launch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ElementTreeSelectionDialog;
import org.eclipse.ui.model.BaseWorkbenchContentProvider;
import org.eclipse.ui.model.WorkbenchLabelProvider;
import org.ravine.api.Catalog;
import org.ravine.api.InputException;
import org.ravine.api.Option;
import org.ravine.eclipse.core.Buffers;
import org.ravine.eclipse.core.Ravine;
import org.ravine.eclipse.core.Settings;
import org.ravine.eclipse.core.Solvers;
import org.ravine.eclipse.ui.Looks;
import org.ravine.eclipse.ui.Ui;
import org.ravine.editing.Language;

/** Edits {@link Settings}. The list of solvers follows those that come and go. */
final class SettingsForm {
    private static final String AUTOMATIC = "automatic";

    private final Solvers solvers = Ravine.get().solvers();
    private final Composite area;
    private final Text model;
    private final Text data;
    private final Combo solver;
    private final Label description;
    private final Text timeLimit;
    private final Text threads;
    private final OptionForm options;
    private final Runnable changed;
    private String chosen = "";

    SettingsForm(Composite parent, Runnable changed) {
        this.changed = changed;
        area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(10, 10)
                .spacing(8, 6)
                .applyTo(area);
        model = field(area, "&Model:", "", changed);
        browse(model, false);
        data = field(area, "&Data:", "those that go with the model", changed);
        browse(data, true);
        new Label(area, SWT.NONE).setText("&Solver:");
        Composite choice = line(area, 2);
        solver = new Combo(choice, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().hint(250, SWT.DEFAULT).applyTo(solver);
        description = new Label(choice, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(description);
        new Label(area, SWT.NONE).setText("&Time limit:");
        Composite limits = line(area, 3);
        timeLimit = new Text(limits, SWT.BORDER);
        timeLimit.setMessage("none");
        timeLimit.addModifyListener(event -> changed.run());
        threads = field(limits, "seconds        T&hreads:", "all", changed);
        List.of(timeLimit, threads).forEach(GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT)::applyTo);
        options = new OptionForm(area, changed);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, true)
                .hint(760, 280)
                .applyTo(options.control());
        solver.addListener(SWT.Selection, event -> choose(solver.getSelectionIndex() == 0 ? "" : solver.getText()));
        Ui.follow(solvers.listeners(), area, this::refresh);
        Runnable revalidate = () -> Ui.later(area, changed);
        solvers.listeners().add(revalidate);
        area.addDisposeListener(event -> solvers.listeners().remove(revalidate));
    }

    Composite control() {
        return area;
    }

    void show(Settings settings) {
        model.setText(settings.model());
        data.setText(String.join("; ", settings.data()));
        timeLimit.setText(settings.timeLimit());
        threads.setText(settings.threads());
        chosen = settings.solver();
        options.setValues(settings.options());
        refresh();
    }

    Settings settings() {
        List<String> files = Stream.of(data.getText().split(";\\s+|;$"))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        return new Settings(
                model.getText().strip(),
                files,
                chosen,
                timeLimit.getText().strip(),
                threads.getText().strip(),
                options.values());
    }

    /** Why the settings cannot be run. */
    Optional<String> fault() {
        Settings settings = settings();
        if (settings.model().isEmpty()) {
            return Optional.of("choose a model");
        } else if (!chosen.isEmpty()
                && catalog().isPresent()
                && installed(chosen).isEmpty()) {
            return Optional.of("the solver " + chosen + " is not installed");
        }
        try {
            if (Language.of(Buffers.find(settings.model()))
                    .filter(kind -> kind != Language.DATA)
                    .isEmpty()) {
                return Optional.of("the model must be a .mod, .lp or .mps file; " + Language.OTHER_FORMATS);
            }
            settings.data().forEach(Buffers::find);
            settings.toOptions();
            options.check();
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** The values of the old solver's options go, unless the new one declares them too. */
    private void choose(String other) {
        Map<String, String> values = new TreeMap<>(options.values());
        List<String> kept = installed(other).stream()
                .flatMap(s -> s.options().stream())
                .map(Option::key)
                .toList();
        installed(chosen).stream()
                .flatMap(old -> old.options().stream())
                .map(Option::key)
                .filter(key -> !kept.contains(key))
                .forEach(values::remove);
        chosen = other;
        options.setValues(values);
        refresh();
        changed.run();
    }

    private void refresh() {
        Map<String, String> choices = new LinkedHashMap<>();
        choices.put(AUTOMATIC, "Ravine chooses by the model's structure, and tries another if one fails");
        for (Catalog.Solver each : catalog().map(Catalog::solvers).orElse(List.of())) {
            each.methods().forEach(method -> choices.put(each.id() + ":" + method.id(), method.description()));
        }
        String shown = chosen.isEmpty() ? AUTOMATIC : chosen;
        choices.putIfAbsent(shown, "");
        solver.setItems(choices.keySet().toArray(String[]::new));
        solver.select(solver.indexOf(shown));
        description.setText(Ui.plain(choices.getOrDefault(shown, "")));
        description.setForeground(Looks.muted(area));
        catalog().ifPresent(catalog -> options.show(catalog, installed(chosen)));
        area.layout(true, true);
    }

    private Optional<Catalog> catalog() {
        return solvers.inventory().map(Solvers.Inventory::catalog);
    }

    private Optional<Catalog.Solver> installed(String choice) {
        return catalog().stream()
                .flatMap(catalog -> catalog.solvers().stream())
                .filter(each -> each.id().equals(choice.split(":", 2)[0]))
                .findFirst();
    }

    private static Composite line(Composite parent, int columns) {
        Composite line = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(line);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 0).applyTo(line);
        return line;
    }

    private static Text field(Composite parent, String label, String hint, Runnable changed) {
        new Label(parent, SWT.NONE).setText(label);
        Text text = new Text(parent, SWT.BORDER);
        text.setMessage(hint);
        text.addModifyListener(event -> changed.run());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(text);
        return text;
    }

    private static void browse(Text field, boolean forData) {
        Button button = new Button(field.getParent(), SWT.PUSH);
        button.setText("Browse...");
        button.addListener(SWT.Selection, event -> {
            ElementTreeSelectionDialog dialog = new ElementTreeSelectionDialog(
                    field.getShell(), new WorkbenchLabelProvider(), new BaseWorkbenchContentProvider());
            dialog.setTitle(forData ? "Data Files" : "Model");
            dialog.setMessage(forData ? "Choose one or more data files." : "Choose a model.");
            dialog.setAllowMultiple(forData);
            dialog.setInput(ResourcesPlugin.getWorkspace().getRoot());
            dialog.setInitialSelection(ResourcesPlugin.getWorkspace().getRoot().findMember(field.getText()));
            dialog.addFilter(new ViewerFilter() {
                @Override
                public boolean select(Viewer viewer, Object parent, Object element) {
                    return (element instanceof IContainer folder
                                    && !folder.getName().startsWith("."))
                            || Ui.fileOf(element)
                                    .flatMap(Language::of)
                                    .filter(kind -> (kind == Language.DATA) == forData)
                                    .isPresent();
                }
            });
            if (dialog.open() == Window.OK) {
                field.setText(Stream.of(dialog.getResult())
                        .flatMap(element -> Ui.fileOf(element).stream())
                        .map(Buffers::name)
                        .collect(Collectors.joining("; ")));
            }
        });
    }
}
