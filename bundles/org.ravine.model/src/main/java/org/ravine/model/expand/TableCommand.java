package org.ravine.model.expand;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ravine.api.Diagnostic;
import org.ravine.api.ModelFormat;
import org.ravine.api.Options;
import org.ravine.model.Node;
import org.ravine.model.Reference;
import org.ravine.model.Table;
import org.ravine.model.TableField;
import org.ravine.model.TableInput;
import org.ravine.model.analysis.Finding;
import org.ravine.model.values.Atoms;
import org.ravine.tables.Cell;
import org.ravine.tables.Field;
import org.ravine.tables.Query;
import org.ravine.tables.Row;
import org.ravine.tables.Sheet;
import org.ravine.tables.Tables;

/** A table statement, which reads data or writes results. */
final class TableCommand {
    private final Context context;
    private final Outputs outputs;
    private final Table table;
    private final List<Supplier<String>> arguments;

    /** What the arguments say. */
    private record Target(boolean isWorkbook, String file, Optional<String> sheet) {}

    TableCommand(Context context, Outputs outputs, Table table) {
        this.context = context;
        this.outputs = outputs;
        this.table = table;
        arguments = table.getArguments().stream().map(context.scalars::text).toList();
    }

    private Target target() {
        String driver = arguments.get(0).get();
        boolean isWorkbook = driver.equalsIgnoreCase("xlsx");
        if (!isWorkbook && !driver.equalsIgnoreCase("csv")) {
            throw new Fault(
                    table.getArguments().get(0),
                    "the driver " + driver + " is not supported; the drivers are \"CSV\" and \"xlsx\"");
        } else if (arguments.size() < 2 || arguments.size() > (isWorkbook ? 3 : 2)) {
            throw new Fault(
                    table, "this driver takes the name of a file" + (isWorkbook ? ", and perhaps of a sheet" : ""));
        }
        return new Target(
                isWorkbook,
                arguments.get(1).get(),
                arguments.size() > 2 ? Optional.of(arguments.get(2).get()) : Optional.empty());
    }

    private static String header(TableField field) {
        return field.getHeader() != null ? field.getHeader() : ((Reference) field.getExpression()).getName();
    }

    Runnable input(TableInput input, Options options) {
        SetEntity set = input.getSet() == null ? null : (SetEntity) context.entity(input.getSet());
        List<Field> fields = new ArrayList<>();
        input.getKeys().forEach(key -> fields.add(new Field(key, false)));
        List<Valued> parameters = new ArrayList<>();
        for (TableField field : input.getFields()) {
            Valued parameter = (Valued) context.entity((Reference) field.getExpression());
            parameters.add(parameter);
            fields.add(new Field(header(field), !parameter.isSymbolic()));
        }
        return () -> {
            Target target = target();
            Query query = Query.of(fields).with(options);
            List<Row> rows =
                    read(target.file(), target.sheet().map(query::withSheet).orElse(query));
            if (rows.isEmpty()) {
                context.monitor.warn(Finding.warning(table, target.file() + " has no rows under its header")
                        .diagnostic()
                        .toString());
            }
            Origin origin = (place, message) -> new Finding(
                    table,
                    new Diagnostic(Diagnostic.Severity.ERROR, rows.get(place).position(), message));
            Given members = new Given(input.getKeys().size());
            for (int place = 0; place < rows.size(); place++) {
                take(rows.get(place).cells(), input.getKeys(), parameters, members, origin, place);
            }
            if (set != null) {
                set.give(new long[0], members, input.getSet());
                set.changed();
            }
            parameters.forEach(Entity::changed);
        };
    }

    private List<Row> read(String name, Query query) {
        Node place = table.getArguments().get(1);
        ModelFormat.Source file = outputs.readable(name, place);
        if (!file.exists()) {
            throw new Fault(place, "there is no file " + file.name() + "; tables are sought beside the model");
        }
        try {
            return Tables.read(file, query, context.monitor);
        } catch (IOException e) {
            throw new Fault(place, file.name() + " cannot be read: " + e.getMessage());
        }
    }

    /** An empty cell gives no value, so that a default applies. */
    private void take(
            List<Cell> cells, List<String> keys, List<Valued> parameters, Given members, Origin origin, int place) {
        long[] key = new long[keys.size()];
        for (int k = 0; k < key.length; k++) {
            if (cells.get(k) instanceof Cell.Empty) {
                context.errors.add(origin.error(place, "this row has no " + keys.get(k)));
                return;
            }
            key[k] = atom(cells.get(k));
        }
        if (members.has(key)) {
            context.errors.add(origin.error(place, members.repeated(key, "the row for " + context.atoms.tuple(key))));
            return;
        }
        members.put(key, 0, origin, place);
        for (int k = 0; k < parameters.size(); k++) {
            if (!(cells.get(key.length + k) instanceof Cell.Empty)) {
                parameters.get(k).give(key, atom(cells.get(key.length + k)), origin, place);
            }
        }
    }

    private long atom(Cell cell) {
        return cell instanceof Cell.Number number
                ? Atoms.of(number.value())
                : context.symbol(((Cell.Text) cell).value());
    }

    Runnable output() {
        Domain domain = new Domain(context, table.getDomain());
        List<String> header =
                table.getFields().stream().map(TableCommand::header).toList();
        Supplier<long[]> values = context.scalars.key(
                table.getFields().stream().map(TableField::getExpression).toList());
        return () -> {
            List<List<Cell>> rows = new ArrayList<>();
            domain.forEach(() -> {
                context.size.spend(1 + header.size());
                rows.add(Arrays.stream(values.get()).mapToObj(this::cell).toList());
            });
            Target target = target();
            Sheet sheet = new Sheet(target.sheet().orElse(table.getName()), header, rows);
            try {
                if (target.isWorkbook()) {
                    outputs.addSheet(target.file(), sheet, table);
                } else {
                    outputs.addCsv(target.file(), sheet, table);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    private Cell cell(long atom) {
        return Atoms.isNumber(atom) ? new Cell.Number(Atoms.number(atom)) : new Cell.Text(context.atoms.text(atom));
    }
}
