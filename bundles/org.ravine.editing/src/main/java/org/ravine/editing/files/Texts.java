package org.ravine.editing.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.editing.Edit;
import org.ravine.editing.Language;
import org.ravine.editing.Workspace;
import org.ravine.engine.io.FileFaults;
import org.ravine.engine.io.FileSource;
import org.ravine.formats.text.TextFile;

/** The files of a workspace. One from the disk is read once, when it is first needed. Thread-safe. */
public final class Texts {
    /** Of closed files, no more bytes than this are read while the user types. */
    public static final int MOST_WHILE_TYPING = 4 << 20;

    private final Workspace workspace;
    private final Map<Path, String> known;

    public Texts(Workspace workspace) {
        this.workspace = workspace;
        known = new ConcurrentHashMap<>(workspace.texts());
    }

    public Workspace workspace() {
        return workspace;
    }

    /**
     * The text of a file, with its own line endings.
     *
     * @throws InputException if the file cannot be read
     */
    public String of(Path file) {
        return known.computeIfAbsent(file, this::read);
    }

    /** The texts after some edits. */
    public Texts edited(List<Edit> edits) {
        Texts edited = new Texts(workspace);
        edited.known.putAll(known);
        edits.stream()
                .map(edit -> edit.place().file())
                .distinct()
                .forEach(file -> edited.known.put(file, Edit.apply(edits, file, of(file))));
        return edited;
    }

    /** The size of an open file in characters, or of a closed one in bytes. */
    public long size(Path file) {
        String open = workspace.texts().get(file);
        return open != null ? open.length() : file.toFile().length();
    }

    private String read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw FileFaults.of(file, "there is no such file");
        }
        String key = Language.of(file)
                        .filter(language -> !language.isMathProg())
                        .map(language -> language.name().toLowerCase(Locale.ROOT))
                        .orElse("mathprog")
                + ".encoding";
        try {
            String encoding = workspace.options().settings().getOrDefault(key, "");
            return TextFile.readVerbatim(new FileSource(file), encoding, key, Monitor.NONE);
        } catch (IOException e) {
            throw FileFaults.of(file, "cannot be read", e);
        }
    }
}
