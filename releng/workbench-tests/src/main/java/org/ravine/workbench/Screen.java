package org.ravine.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;

/** Finds widgets and works them, from the test's thread. Whatever is not there yet is waited for. */
final class Screen {
    /** Only a failing test waits so long. */
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("ravine.patience", 60));

    private Screen() {}

    /** Something to do or to assert. */
    interface Step {
        void run() throws Exception;
    }

    static Display display() {
        return PlatformUI.getWorkbench().getDisplay();
    }

    static <T> T get(Callable<T> question) throws Exception {
        FutureTask<T> task = new FutureTask<>(question);
        display().asyncExec(task);
        try {
            return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw new AssertionError(e.getMessage(), e.getCause());
        }
    }

    static void run(Step step) throws Exception {
        get(() -> {
            step.run();
            return true;
        });
    }

    /** For a step that opens a dialog, and so does not return. */
    static void begin(Step step) {
        display().asyncExec(() -> {
            try {
                step.run();
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        });
    }

    /** Asks on the UI thread until no assertion fails. */
    static <T> T await(Callable<T> question) throws Exception {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            try {
                return get(question);
            } catch (AssertionError e) {
                if (System.nanoTime() > end) {
                    throw e;
                }
                Thread.sleep(50);
            }
        }
    }

    static void eventually(Step assertions) throws Exception {
        await(() -> {
            assertions.run();
            return true;
        });
    }

    /** The widgets of a type that can be seen under a control. */
    static <T extends Control> List<T> all(Control root, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (root.isVisible()) {
            if (type.isInstance(root)) {
                found.add(type.cast(root));
            }
            if (root instanceof Composite parent) {
                Stream.of(parent.getChildren()).forEach(child -> found.addAll(all(child, type)));
            }
        }
        return found;
    }

    static <T extends Control> T first(Control root, Class<T> type) {
        return all(root, type).get(0);
    }

    static Shell dialog(String title) throws Exception {
        return await(() -> Stream.of(display().getShells())
                .filter(shell -> shell.isVisible() && shell.getText().startsWith(title))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no dialog is titled " + title)));
    }

    /** The lists and tips that are open over the window. */
    static <T extends Control> List<T> popups(Class<T> type) {
        return Stream.of(display().getShells())
                .filter(shell -> shell.getText().isEmpty())
                .flatMap(shell -> all(shell, type).stream())
                .toList();
    }

    static Button button(Control root, String text) {
        return all(root, Button.class).stream()
                .filter(button -> button.getText().replace("&", "").startsWith(text))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no button says " + text));
    }

    static void press(Control root, String text) throws Exception {
        eventually(() -> assertThat(button(root, text).isEnabled()).as(text).isTrue());
        begin(() -> click(button(root, text)));
    }

    /** Presses a button that closes its dialog. */
    static void finish(Shell dialog, String text) throws Exception {
        press(dialog, text);
        eventually(() -> assertThat(dialog.isDisposed()).as("closed by " + text).isTrue());
    }

    static void click(Button button) {
        if ((button.getStyle() & SWT.CHECK) != 0) {
            button.setSelection(!button.getSelection());
        }
        button.notifyListeners(SWT.Selection, new Event());
    }

    /** The field that follows a label. */
    static <T extends Control> T field(Control root, String label, Class<T> type) {
        List<Control> controls = all(root, Control.class);
        return controls.stream()
                .dropWhile(control -> !(control instanceof Label text
                        && text.getText().replace("&", "").startsWith(label)))
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow(() -> new AssertionError("no field is labelled " + label));
    }

    static void choose(Combo list, String item) {
        assertThat(list.getItems()).contains(item);
        list.select(list.indexOf(item));
        list.notifyListeners(SWT.Selection, new Event());
    }

    static void chooseTab(Control root, String name) {
        CTabItem tab = all(root, CTabFolder.class).stream()
                .flatMap(folder -> Stream.of(folder.getItems()))
                .filter(item -> item.getText().strip().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no tab is named " + name));
        tab.getParent().setSelection(tab);
        tab.getParent().notifyListeners(SWT.Selection, new Event());
    }

    /** All that the labels and the read-only texts under a control say. */
    static String words(Control root) {
        return all(root, Control.class).stream()
                .map(control -> control instanceof Label label
                        ? label.getText()
                        : control instanceof Text text ? text.getText() : "")
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** The lines of a table, with a bar between the cells. */
    static List<String> lines(Table table) {
        return Stream.of(table.getItems())
                .map(item -> cells(item::getText, table.getColumnCount()))
                .toList();
    }

    static List<String> lines(Tree tree) {
        return items(tree).stream()
                .map(item -> cells(item::getText, tree.getColumnCount()))
                .toList();
    }

    static List<TreeItem> items(Tree tree) {
        return Stream.of(tree.getItems()).flatMap(Screen::unfolded).toList();
    }

    /** Selects the first line that starts with a text, and sends it an event. */
    static void pick(Tree tree, String start, int type) {
        TreeItem item = items(tree).stream()
                .filter(each -> each.getText().startsWith(start))
                .findFirst()
                .orElseThrow(() -> new AssertionError(lines(tree) + " lacks " + start));
        tree.setSelection(item);
        Event event = new Event();
        event.item = item;
        tree.notifyListeners(type, event);
    }

    static void pick(Table table, int line, int type) {
        table.setSelection(line);
        Event event = new Event();
        event.item = table.getItem(line);
        table.notifyListeners(type, event);
    }

    private static Stream<TreeItem> unfolded(TreeItem item) {
        return Stream.concat(
                Stream.of(item),
                item.getExpanded() ? Stream.of(item.getItems()).flatMap(Screen::unfolded) : Stream.empty());
    }

    private static String cells(IntFunction<String> cell, int columns) {
        return IntStream.range(0, Math.max(1, columns)).mapToObj(cell).collect(Collectors.joining("|"));
    }

    /** Sends real keys or moves of the pointer to the test's own display. */
    static void input(String... arguments) throws Exception {
        run(() -> {});
        List<String> command =
                Stream.concat(Stream.of("xdotool"), Stream.of(arguments)).toList();
        assertThat(new ProcessBuilder(command).inheritIO().start().waitFor()).isZero();
    }

    /** Saves a picture of the whole screen. */
    static void shoot(String name) throws Exception {
        Thread.sleep(600); // for the painting; nothing is asserted of a picture
        run(() -> {
            Image image =
                    new Image(display(), display().getBounds().width, display().getBounds().height);
            GC gc = new GC(display());
            gc.copyArea(image, 0, 0);
            gc.dispose();
            ImageLoader saver = new ImageLoader();
            saver.data = new ImageData[] {image.getImageData()};
            image.dispose();
            saver.save(
                    Path.of(System.getProperty("ravine.screenshots"), name + ".png")
                            .toString(),
                    SWT.IMAGE_PNG);
        });
    }
}
