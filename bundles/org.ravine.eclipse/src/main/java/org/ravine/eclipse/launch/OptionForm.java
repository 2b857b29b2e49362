package org.ravine.eclipse.launch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.ravine.api.Catalog;
import org.ravine.api.Option;
import org.ravine.eclipse.ui.Looks;
import org.ravine.eclipse.ui.Ui;

/** A field for each declared option, on a page for the solver and one for each prefix of the keys. */
final class OptionForm {
    private final CTabFolder pages;
    private final Runnable changed;

    /** Those that the user has set. */
    private final Map<String, String> values = new TreeMap<>();

    private List<Option<?>> declared = List.of();
    private List<String> penalties = List.of();
    private boolean isStale = true;

    OptionForm(Composite parent, Runnable changed) {
        this.changed = changed;
        pages = new CTabFolder(parent, SWT.TOP | SWT.BORDER | SWT.FLAT);
        pages.setTabHeight(pages.getTabHeight() + 8);
    }

    Control control() {
        return pages;
    }

    Map<String, String> values() {
        return Map.copyOf(values);
    }

    /** They appear with the next {@link #show}. */
    void setValues(Map<String, String> others) {
        values.clear();
        values.putAll(others);
        isStale = true;
    }

    /** Throws an {@link InputException} if an option refuses its value. */
    void check() {
        declared.forEach(option -> Optional.ofNullable(values.get(option.key())).ifPresent(option::parse));
    }

    void show(Catalog catalog, Optional<Catalog.Solver> solver) {
        Map<String, List<Option<?>>> groups = new LinkedHashMap<>();
        solver.filter(known -> !known.options().isEmpty())
                .ifPresent(known -> groups.put(known.id() + " solver", known.options()));
        Set<String> prefixes = catalog.options().stream()
                .filter(option -> option.key().contains("."))
                .map(OptionForm::prefix)
                .collect(Collectors.toSet());
        for (Option<?> option : catalog.options()) {
            String page = prefixes.contains(prefix(option)) ? prefix(option) : "general";
            groups.computeIfAbsent(page, any -> new ArrayList<>()).add(option);
        }
        List<Option<?>> now = groups.values().stream().flatMap(List::stream).toList();
        if (!isStale && keys(now).equals(keys(declared)) && catalog.penalties().equals(penalties)) {
            return;
        }
        declared = now;
        penalties = catalog.penalties();
        isStale = false;
        // A value whose solver has gone is kept, and in sight, until the user clears it.
        values.keySet().stream()
                .filter(key -> !keys(now).contains(key))
                .forEach(key -> groups.computeIfAbsent("other", any -> new ArrayList<>())
                        .add(Option.text(key, "", "the chosen solver does not declare this")));
        for (CTabItem old : pages.getItems()) {
            Control page = old.getControl();
            old.dispose();
            page.dispose();
        }
        groups.forEach(this::addPage);
        pages.setSelection(0);
    }

    private static List<String> keys(List<Option<?>> options) {
        return options.stream().map(Option::key).toList();
    }

    private static String prefix(Option<?> option) {
        return option.key().split("\\.", 2)[0];
    }

    private void addPage(String title, List<Option<?>> options) {
        ScrolledComposite scroller = new ScrolledComposite(pages, SWT.V_SCROLL);
        Composite page = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(10, 8)
                .spacing(12, 4)
                .applyTo(page);
        for (Option<?> option : options) {
            new Label(page, SWT.NONE).setText(Ui.plain(option.key()));
            GridDataFactory.swtDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .hint(130, SWT.DEFAULT)
                    .applyTo(field(page, option));
            Label description = new Label(page, SWT.WRAP);
            description.setText(Ui.plain(option.description()));
            description.setForeground(Looks.muted(page));
            GridDataFactory.swtDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .applyTo(description);
        }
        scroller.setContent(page);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(
                SWT.Resize,
                event -> scroller.setMinHeight(page.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y));
        CTabItem item = new CTabItem(pages, SWT.NONE);
        item.setText("  " + Ui.plain(title) + "  ");
        item.setControl(scroller);
    }

    private Control field(Composite page, Option<?> option) {
        String usual = option.defaultValue() instanceof Double number
                ? org.ravine.report.Text.number(number)
                : String.valueOf(option.defaultValue());
        String value = values.getOrDefault(option.key(), usual);
        return switch (option.kind()) {
            case FLAG -> {
                Button box = new Button(page, SWT.CHECK);
                box.setSelection(Boolean.parseBoolean(value));
                box.addListener(SWT.Selection, event -> set(option, String.valueOf(box.getSelection()), usual));
                yield box;
            }
            case CHOICE, PENALTY -> {
                Combo list = new Combo(page, SWT.READ_ONLY);
                List<String> choices = option.kind() == Option.Kind.PENALTY ? penalties : option.choices();
                // The default of a penalty may be the empty id, which is none of those installed.
                Stream.concat(choices.stream(), Stream.of(usual, value))
                        .distinct()
                        .forEach(list::add);
                list.select(list.indexOf(value));
                list.addListener(SWT.Selection, event -> set(option, list.getText(), usual));
                yield list;
            }
            case INTEGER, NUMBER, TEXT -> {
                Text text = new Text(page, SWT.BORDER);
                text.setMessage(usual);
                text.setText(values.getOrDefault(option.key(), ""));
                text.addModifyListener(event -> set(option, text.getText().strip(), ""));
                yield text;
            }
        };
    }

    private void set(Option<?> option, String value, String unset) {
        if (value.equals(unset)) {
            values.remove(option.key());
        } else {
            values.put(option.key(), value);
        }
        changed.run();
    }
}
