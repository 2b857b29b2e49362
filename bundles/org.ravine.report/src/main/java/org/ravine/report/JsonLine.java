package org.ravine.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.ravine.api.Labels;
import org.ravine.api.Values;

/** One JSON object on one line. JSON has no NaN and no infinity, so a field with such a value is left out. */
final class JsonLine {
    private final JsonWriter json;

    /** Writes the fields of an object. */
    interface Fields {
        void write() throws IOException;
    }

    /** Writes the fields for one item. */
    interface Item<T> {
        void write(T item) throws IOException;
    }

    private JsonLine(Writer out) {
        json = new JsonWriter(out);
    }

    static void print(PrintWriter out, Item<JsonLine> body) {
        try {
            JsonLine line = new JsonLine(out);
            line.json.beginObject();
            body.write(line);
            line.json.endObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.println();
        out.flush();
    }

    void object(String field, Fields fields) throws IOException {
        json.name(field).beginObject();
        fields.write();
        json.endObject();
    }

    <T> void objects(String field, List<T> items, Item<T> fields) throws IOException {
        json.name(field).beginArray();
        for (T item : items) {
            json.beginObject();
            fields.write(item);
            json.endObject();
        }
        json.endArray();
    }

    void text(String field, String value) throws IOException {
        json.name(field).value(value);
    }

    /** A constant, in lower case with hyphens. */
    void word(String field, Enum<?> value) throws IOException {
        text(field, value.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    void texts(String field, List<String> values) throws IOException {
        json.name(field).beginArray();
        for (String value : values) {
            json.value(value);
        }
        json.endArray();
    }

    void flag(String field, boolean value) throws IOException {
        json.name(field).value(value);
    }

    void count(String field, long value) throws IOException {
        json.name(field).value(value);
    }

    void number(String field, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.name(field).value(value);
        }
    }

    /** The nonzero entries of a vector, by name. */
    void nonzeros(String field, Labels labels, Values vector) throws IOException {
        object(field, () -> {
            for (int k = 0; k < vector.size(); k++) {
                if (vector.get(k) != 0) {
                    number(labels.name(k), vector.get(k));
                }
            }
        });
    }
}
