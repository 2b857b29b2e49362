package org.ravine.model.expand;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ravine.api.ModelFormat;
import org.ravine.model.Node;
import org.ravine.tables.Sheet;
import org.ravine.tables.Tables;

/** What a model prints and writes. Files are only collected here until the model is concluded. */
final class Outputs {
    private static final int FLUSH_AT = 1 << 13;

    private final Context context;
    private final ModelFormat.@Nullable Source model;
    private final StringBuilder screen = new StringBuilder();
    private final Map<String, Draft> drafts = new LinkedHashMap<>();

    /** A file to be: text, or the sheets of a workbook. */
    private static final class Draft {
        final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        final Map<String, Sheet> sheets = new LinkedHashMap<>();
        final Node place;
        final boolean isAddition;

        Draft(Node place, boolean isAddition) {
            this.place = place;
            this.isAddition = isAddition;
        }

        boolean appends() {
            return isAddition && sheets.isEmpty();
        }

        byte[] content() throws IOException {
            if (!sheets.isEmpty()) {
                bytes.reset();
                Tables.writeXlsx(List.copyOf(sheets.values()), bytes);
            }
            return bytes.toByteArray();
        }
    }

    /** Takes the model's own file, beside which the others lie. */
    Outputs(Context context, ModelFormat.@Nullable Source model) {
        this.context = context;
        this.model = model;
    }

    /** A file as it will be, if the model has written it. */
    ModelFormat.Source readable(String name, Node place) {
        ModelFormat.Source file = file(name, place);
        Draft draft = drafts.get(name);
        if (draft == null) {
            return file;
        }
        return new ModelFormat.Source() {
            @Override
            public String name() {
                return file.name();
            }

            @Override
            public InputStream open() throws IOException {
                InputStream added = new ByteArrayInputStream(draft.content());
                return draft.appends() && file.exists() ? new SequenceInputStream(file.open(), added) : added;
            }
        };
    }

    private ModelFormat.Source file(String name, Node place) {
        if (model == null) {
            throw new Fault(place, "a model that was not read from a file cannot reach " + name);
        }
        return model.neighbour(name);
    }

    void print(String text) {
        context.size.spend(1 + text.length() / 64);
        screen.append(text);
        if (screen.length() >= FLUSH_AT) {
            flush();
        }
    }

    void flush() {
        if (screen.length() > 0) {
            context.monitor.print(screen.toString());
            screen.setLength(0);
        }
    }

    /** Starts a file anew or goes on with it, and returns what adds text to it. */
    Consumer<String> open(String name, boolean append, Node place) {
        if (name.equals("/dev/stdout") || name.equals("/dev/stderr")) {
            return this::print;
        } else if (name.equals("/dev/null")) {
            return text -> {};
        }
        Draft draft = draft(name, append, place);
        return text -> {
            context.size.spend(1 + text.length() / 64);
            draft.bytes.writeBytes(text.getBytes(UTF_8));
        };
    }

    private Draft draft(String name, boolean append, Node place) {
        if (!append) {
            drafts.remove(name);
        }
        return drafts.computeIfAbsent(name, key -> new Draft(place, append));
    }

    void addCsv(String name, Sheet sheet, Node place) throws IOException {
        Tables.writeCsv(sheet, draft(name, false, place).bytes);
    }

    void addSheet(String name, Sheet sheet, Node place) {
        drafts.computeIfAbsent(name, key -> new Draft(place, false)).sheets.put(sheet.name(), sheet);
    }

    /** Writes the files; one that fails does not stop the others. */
    void commit(BiConsumer<Node, Runnable> guard) {
        drafts.forEach((name, draft) -> guard.accept(draft.place, () -> {
            ModelFormat.Source file = file(name, draft.place);
            try {
                if (!draft.sheets.isEmpty()) {
                    requireNoOtherSheets(file, draft);
                }
                file.write(draft.content(), draft.appends());
            } catch (IOException e) {
                throw new Fault(draft.place, file.name() + " cannot be written: " + e.getMessage());
            }
        }));
        drafts.clear();
    }

    private static void requireNoOtherSheets(ModelFormat.Source file, Draft draft) throws IOException {
        List<String> written = Tables.legalSheetNames(List.copyOf(draft.sheets.keySet()));
        for (String sheet : file.exists() ? Tables.sheetNames(file) : List.<String>of()) {
            if (!written.contains(sheet)) {
                throw new Fault(
                        draft.place,
                        file.name() + " is not replaced, since its sheet '" + sheet
                                + "' would be lost; name another file");
            }
        }
    }
}
