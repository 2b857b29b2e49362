package org.ravine.power.estimation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ravine.api.InputException;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.SourcePosition;
import org.ravine.model.algebra.Sum;
import org.ravine.power.ac.Circuit;
import org.ravine.power.ac.Columns;
import org.ravine.power.ac.Words;
import org.ravine.power.estimation.Measurement.Meter;
import org.ravine.power.network.Branch;
import org.ravine.power.network.Network;
import org.ravine.tables.Cell;
import org.ravine.tables.Field;
import org.ravine.tables.Query;
import org.ravine.tables.Row;
import org.ravine.tables.Tables;

/** Reads tables of measurements, and finds each one's place in the network. */
final class MeasurementReader {
    /** The last may be missing. */
    private static final List<String> HEADERS = List.of("type", "bus", "to", "value", "sigma", "circuit");

    private static final double HUGE = 1e12;

    private final Network network;
    private final Columns columns;
    private final Circuit circuit;
    private final Map<Long, Integer> buses = new HashMap<>();

    /** The branches between two buses, under both orders of the pair. */
    private final Map<List<Integer>, List<Integer>> links = new HashMap<>();

    private final Map<String, Integer> counts = new HashMap<>();

    MeasurementReader(Network network, Columns columns, Circuit circuit) {
        this.network = network;
        this.columns = columns;
        this.circuit = circuit;
        network.buses().forEach(bus -> buses.put(bus.number(), buses.size()));
        for (int k = 0; k < network.branches().size(); k++) {
            Branch branch = network.branches().get(k);
            for (List<Integer> pair :
                    List.of(List.of(branch.from(), branch.to()), List.of(branch.to(), branch.from()))) {
                links.computeIfAbsent(pair, any -> new ArrayList<>()).add(k);
            }
        }
    }

    List<Measurement> read(ModelFormat.Source file, Options options, Monitor monitor) throws IOException {
        List<Row> rows;
        try {
            rows = Tables.read(file, query(HEADERS.size()).with(options), monitor);
        } catch (InputException e) {
            if (!String.valueOf(e.getMessage()).contains("no column is headed")) {
                throw e;
            }
            rows = Tables.read(file, query(HEADERS.size() - 1).with(options), monitor);
        }
        if (rows.isEmpty()) {
            throw new InputException(new SourcePosition(file.name(), 0, 0), "the table holds no measurements");
        }
        return rows.stream().map(this::measurement).toList();
    }

    private static Query query(int fields) {
        return Query.of(HEADERS.stream()
                .limit(fields)
                .map(name -> new Field(name, !name.equals("type")))
                .toList());
    }

    private Measurement measurement(Row row) {
        Meter type = type(row);
        int bus = bus(row, "bus");
        String label = type.word + "," + network.buses().get(bus).number();
        Circuit.Flow flow = circuit.injection(bus);
        if (has(row, "to")) {
            if (type == Meter.MAGNITUDE || type == Meter.ANGLE) {
                throw fault(row, "a voltage is measured at one bus, so 'to' must be empty");
            }
            int far = bus(row, "to");
            int k = branch(row, bus, far);
            Branch branch = network.branches().get(k);
            flow = branch.from() == bus ? circuit.from(k) : circuit.to(k);
            label += "," + network.buses().get(far).number() + (branch.circuit() > 1 ? "," + branch.circuit() : "");
        } else if (has(row, "circuit")) {
            throw fault(row, "a circuit is named, so this is a flow, but 'to' is empty");
        }
        Sum quantity = switch (type) {
            case MAGNITUDE -> Circuit.variable(columns.magnitude(bus));
            case ANGLE -> Circuit.variable(columns.angle(bus));
            case ACTIVE -> flow.active();
            case REACTIVE -> flow.reactive();
        };
        double sigma = number(row, "sigma");
        if (sigma != 0 && sigma < 1 / HUGE) {
            throw fault(row, "'sigma' must be positive, or 0 for an exact value");
        }
        int count = counts.merge(label, 1, Integer::sum);
        return new Measurement(
                row.position(),
                count > 1 ? label + "#" + count : label,
                type,
                bus,
                quantity,
                number(row, "value"),
                sigma);
    }

    private static Meter type(Row row) {
        String word =
                row.cells().get(0) instanceof Cell.Text text ? text.value().strip() : "";
        return Stream.of(Meter.values())
                .filter(type -> type.word.equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() ->
                        fault(row, "'type' must be Vm, Va, P or Q" + (word.isEmpty() ? "" : ", not '" + word + "'")));
    }

    private int bus(Row row, String header) {
        double number = number(row, header);
        Integer index = number == Math.rint(number) ? buses.get((long) number) : null;
        if (index == null) {
            throw fault(row, "the case has no bus " + Words.number(number, 15) + " in service");
        }
        return index;
    }

    private int branch(Row row, int near, int far) {
        List<Integer> fitting = links.getOrDefault(List.of(near, far), List.of()).stream()
                .filter(k -> !has(row, "circuit") || network.branches().get(k).circuit() == number(row, "circuit"))
                .toList();
        if (fitting.size() == 1) {
            return fitting.get(0);
        }
        String ends = "bus " + network.buses().get(near).number() + " to bus "
                + network.buses().get(far).number();
        String wanted = has(row, "circuit") ? "circuit " + Words.number(number(row, "circuit"), 15) : "branch";
        throw fault(
                row,
                fitting.isEmpty()
                        ? "no " + wanted + " in service joins " + ends
                        : fitting.size() + " branches join " + ends + "; say which in a column 'circuit', counting"
                                + " from 1 in the order of the case");
    }

    private static boolean has(Row row, String header) {
        int index = HEADERS.indexOf(header);
        return index < row.cells().size() && row.cells().get(index) instanceof Cell.Number;
    }

    private static double number(Row row, String header) {
        if (!(row.cells().get(HEADERS.indexOf(header)) instanceof Cell.Number cell)) {
            throw fault(row, "'" + header + "' is empty");
        }
        if (!(Math.abs(cell.value()) < HUGE)) {
            throw fault(row, "'" + header + "' must be below 1e12 in size");
        }
        return cell.value();
    }

    private static InputException fault(Row row, String cause) {
        return new InputException(row.position(), cause);
    }
}
