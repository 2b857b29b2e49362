package org.ravine.editing.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.ravine.api.InputException;
import org.ravine.api.ModelFormat;
import org.ravine.editing.Instance;
import org.ravine.engine.io.FileFaults;
import org.ravine.engine.io.FileSource;

/** A file as the readers see it: its text in the editor if it is open, and otherwise the disk. */
public final class EditorSource implements ModelFormat.Source {
    /** Ends the message about a table that is not read while the user types. */
    public static final String TOO_LARGE = " is too large to read while you type";

    private final Texts texts;
    private final Instance instance;
    private final Path path;
    private final FileSource disk;
    private final boolean isSolving;

    private EditorSource(Texts texts, Instance instance, Path path, FileSource disk, boolean isSolving) {
        this.texts = texts;
        this.instance = instance;
        this.path = path;
        this.disk = disk;
        this.isSolving = isSolving;
    }

    /** The model's own file. Unless the user has asked for a solve, it reaches only small files, and writes none. */
    public static EditorSource of(Texts texts, Instance instance, boolean isSolving) {
        return new EditorSource(texts, instance, instance.model(), new FileSource(instance.model()), isSolving);
    }

    /** What messages call a file: its way from the model's folder. */
    public static String nameOf(Path file, Path model) {
        Path folder = model.getParent();
        return (folder != null && file.startsWith(folder) ? folder.relativize(file) : file).toString();
    }

    @Override
    public String name() {
        return nameOf(path, instance.model());
    }

    private boolean isText() {
        return instance.files().contains(path) || texts.workspace().texts().containsKey(path);
    }

    @Override
    public InputStream open() throws IOException {
        if (!isSolving && !path.equals(instance.model()) && texts.size(path) > Texts.MOST_WHILE_TYPING) {
            throw new InputException(name() + TOO_LARGE);
        } else if (!isText()) {
            return disk.other(path).open();
        }
        protect(path);
        return new ByteArrayInputStream(texts.of(path).getBytes(UTF_8));
    }

    /** The disk never replaces a file that was opened through it. */
    private void protect(Path input) throws IOException {
        if (isSolving && Files.isRegularFile(input)) {
            disk.other(input).open().close();
        }
    }

    @Override
    public ModelFormat.Source neighbour(String name) {
        try {
            return new EditorSource(texts, instance, path.resolveSibling(name).normalize(), disk, isSolving);
        } catch (InvalidPathException e) {
            throw new InputException("'" + name + "' is not the name of a file");
        }
    }

    @Override
    public boolean exists() {
        return isText() || Files.isRegularFile(path);
    }

    @Override
    public void write(byte[] content, boolean append) {
        if (!isSolving) {
            throw new InputException(name() + " is written only by a solve");
        }
        try {
            for (Path input : instance.files()) {
                protect(input);
            }
        } catch (IOException e) {
            throw FileFaults.of(path, "cannot be written", e);
        }
        disk.other(path).write(content, append);
    }
}
