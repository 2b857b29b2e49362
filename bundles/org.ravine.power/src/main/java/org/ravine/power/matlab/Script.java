package org.ravine.power.matlab;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.SourcePosition;
import org.ravine.api.Values;

/** Runs a file of plain assignments. Any other statement could change the tables, so none is passed over. */
public final class Script {
    private static final Set<String> ENDINGS = Set.of("end", "endfunction", "return");
    private static final Set<String> CONTROL = Set.of("if", "for", "while", "switch", "try", "function");

    private final Cursor cursor;
    private final Monitor monitor;
    private final Map<String, Value> values = new LinkedHashMap<>();
    private final Arithmetic arithmetic;
    private String result = "mpc";

    private Script(String file, String text, Monitor monitor) {
        this.monitor = monitor;
        cursor = new Cursor(file, text);
        arithmetic = new Arithmetic(cursor, values);
    }

    /**
     * The fields of the structure that a file returns, or its variables if it sets no such field.
     *
     * @throws InputException if the file holds anything else than assignments
     */
    public static Map<String, Value> run(String file, String text, Monitor monitor) {
        Script script = new Script(file, text, monitor);
        script.statements();
        String prefix = script.result + ".";
        Map<String, Value> fields = new LinkedHashMap<>();
        script.values.forEach((name, value) -> {
            if (name.startsWith(prefix)) {
                fields.put(name.substring(prefix.length()), value);
            }
        });
        return fields.isEmpty() ? script.values : fields;
    }

    static InputException cannotRun(SourcePosition position, String deed) {
        return new InputException(
                position,
                "this MATLAB code " + deed + ", and Ravine reads only plain assignments; run the file in MATLAB or"
                        + " Octave, and write the result with MATPOWER's savecase");
    }

    private void statements() {
        for (boolean isFirst = true; skipSeparators(); isFirst = false) {
            SourcePosition start = cursor.position();
            String name = cursor.name();
            cursor.skipBlanks();
            if (ENDINGS.contains(name)) {
                if (name.equals("return") || !skipSeparators()) {
                    return;
                }
                throw cannotRun(cursor.position(), "stands after the end of the function");
            } else if (isFirst && name.equals("function")) {
                header();
            } else if (!name.equals("define_constants")) {
                assignment(start, name);
            }
        }
    }

    /** Says whether anything follows. */
    private boolean skipSeparators() {
        do {
            poll();
            cursor.skipBlanks();
        } while (cursor.take('\n') || cursor.take(';') || cursor.take(','));
        return cursor.peek() != Cursor.END;
    }

    private void poll() {
        if (monitor.shouldStop()) {
            throw new CancellationException();
        }
    }

    /** Only the name of the first result matters. */
    private void header() {
        cursor.take('[');
        cursor.skipBlanks();
        String first = cursor.name();
        for (cursor.skipBlanks(); "\n;\0".indexOf(cursor.peek()) < 0; cursor.skipBlanks()) {
            if (cursor.next() == '=') {
                result = first;
            }
        }
    }

    private void assignment(SourcePosition start, String name) {
        if (name.isEmpty()) {
            throw cursor.peek() == '['
                    ? cannotRun(start, "takes several results from a function")
                    : cursor.expected("an assignment such as mpc.bus = [...]");
        } else if (CONTROL.contains(name)) {
            throw cannotRun(start, "has the statement '" + name + "'");
        } else if (!cursor.take('=')) {
            throw cannotRun(start, (values.containsKey(name) ? "changes a part of " : "calls ") + name);
        }
        cursor.skipBlanks();
        Value value = switch (cursor.peek()) {
            case '[' -> matrix(start);
            case '{' -> cells(start);
            case '\'', '"' -> new Value.Text(start, cursor.quoted());
            default -> new Value.Matrix(start, List.of(new Value.Row(start, Values.of(arithmetic.sum(false)))));
        };
        cursor.skipBlanks();
        if ("'*/+-.^".indexOf(cursor.peek()) >= 0) {
            throw cannotRun(cursor.position(), "computes with the whole of " + name);
        } else if ("\n;,\0".indexOf(cursor.peek()) < 0) {
            throw cursor.expected("';' or the end of the line");
        }
        values.put(name, value);
    }

    private Value matrix(SourcePosition start) {
        List<Value.Row> rows = new ArrayList<>();
        cursor.next();
        while (skipSeparators() && cursor.peek() != ']' && !isAtAssignment()) {
            Value.Row row = row();
            int width = (rows.isEmpty() ? row : rows.get(0)).entries().size();
            if (row.entries().size() != width) {
                throw new InputException(
                        row.position(),
                        "this row has " + row.entries().size() + " entries, but the first row of its table has "
                                + width);
            }
            rows.add(row);
        }
        if (!cursor.take(']')) {
            throw new InputException(
                    start,
                    "this table is never closed with ']'"
                            + (cursor.peek() == Cursor.END ? "; the file may be cut short" : ""));
        }
        return new Value.Matrix(start, List.copyOf(rows));
    }

    /** Whether a name and an equals sign follow, which no row of a table begins with. */
    private boolean isAtAssignment() {
        int ahead = 0;
        while (Cursor.isLetter(cursor.peek(ahead)) || "._ \t".indexOf(cursor.peek(ahead)) >= 0) {
            ahead++;
        }
        return ahead > 0 && cursor.peek(ahead) == '=';
    }

    private Value.Row row() {
        SourcePosition start = cursor.position();
        DoubleStream.Builder entries = DoubleStream.builder();
        while (!isAtRowEnd()) {
            entries.add(arithmetic.sum(true));
            if (cursor.take(',')) {
                cursor.skipBlanks();
            } else if (!isAtRowEnd() && !cursor.followsBlank()) {
                throw cursor.expected("a blank or a comma after the number");
            }
        }
        return new Value.Row(
                new SourcePosition(start.file(), start.line(), 0),
                Values.of(entries.build().toArray()));
    }

    private boolean isAtRowEnd() {
        return "\n;]\0".indexOf(cursor.peek()) >= 0;
    }

    private Value cells(SourcePosition start) {
        int depth = 0;
        do {
            if (!skipSeparators()) {
                throw new InputException(start, "this cell array is never closed with '}'; the file may be cut short");
            } else if (cursor.peek() == '\'' || cursor.peek() == '"') {
                cursor.quoted();
            } else {
                char c = cursor.next();
                depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            }
        } while (depth > 0);
        return new Value.Cells(start);
    }
}
