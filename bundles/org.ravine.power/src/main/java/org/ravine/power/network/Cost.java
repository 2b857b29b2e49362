package org.ravine.power.network;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.SourcePosition;
import org.ravine.api.Values;

/**
 * The cost per hour of one output of a generator: the greatest of some polynomials in MW or MVAr. There is one
 * polynomial, or a line for each piece of a convex broken line.
 *
 * @param generator an index into the network's generators
 * @param pieces the coefficients of each, from the constant up
 */
public record Cost(SourcePosition position, int generator, boolean isReactive, List<Values> pieces) {
    private static final List<String> COLUMNS = List.of("model", "startup", "shutdown", "n");
    private static final int MAX_COEFFICIENTS = 20;

    /** Points that were rounded for print may miss convexity by this share of the greatest cost. */
    private static final double ROUNDING = 1e-4;

    static List<Cost> read(Case source, Network network, Monitor monitor) {
        List<Entries> rows = source.rows("gencost", COLUMNS.size(), COLUMNS);
        int count = source.table("gen", NetworkReader.LEAST_GENERATOR).rows().size();
        if (rows.size() != count && rows.size() != 2 * count) {
            throw new InputException(
                    source.table("gencost", 1).position(),
                    "'gencost' has " + rows.size() + " rows; it needs one for each of the " + count
                            + " generators, or two with reactive costs");
        }
        List<Cost> costs = new ArrayList<>();
        for (int offset = 0; offset < rows.size(); offset += count) {
            for (int g = 0; g < network.generators().size(); g++) {
                Entries row = rows.get(offset + network.generators().get(g).row());
                List<Values> pieces = row.whole("model", 1, 2) == 1 ? lines(row, monitor) : List.of(polynomial(row));
                costs.add(new Cost(row.position(), g, offset > 0, pieces));
            }
        }
        return costs;
    }

    private static double[] parameters(Entries row, long count) {
        int room = row.row().entries().size() - COLUMNS.size();
        if (count > room) {
            throw row.fault("this cost needs " + count + " numbers after column 4 (n), and has " + room);
        }
        return IntStream.range(0, (int) count)
                .mapToDouble(k -> row.number(COLUMNS.size() + k, "a parameter of the cost"))
                .toArray();
    }

    private static Values polynomial(Entries row) {
        double[] falling = parameters(row, row.whole("n", 0, MAX_COEFFICIENTS));
        return Values.of(IntStream.range(0, falling.length)
                .mapToDouble(k -> falling[falling.length - 1 - k])
                .toArray());
    }

    private static List<Values> lines(Entries row, Monitor monitor) {
        double[] points = parameters(row, 2 * row.whole("n", 2, 1000));
        List<Values> lines = new ArrayList<>();
        for (int k = 2; k < points.length; k += 2) {
            double run = points[k] - points[k - 2];
            if (run < 1e-12) {
                throw row.fault("the outputs of a piecewise linear cost must rise from point to point");
            }
            double slope = (points[k + 1] - points[k - 1]) / run;
            lines.add(Values.of(points[k + 1] - slope * points[k], slope));
        }
        double size = 0;
        double excess = 0;
        for (int k = 0; k < points.length; k += 2) {
            size = Math.max(size, Math.abs(points[k + 1]));
            for (Values line : lines) {
                excess = Math.max(excess, line.get(0) + line.get(1) * points[k] - points[k + 1]);
            }
        }
        if (excess > ROUNDING * size) {
            throw row.fault("this piecewise linear cost is not convex: its slopes must not fall");
        } else if (excess > 1e-9 * size) {
            monitor.warn(row.position() + ": this piecewise linear cost is not quite convex, and is taken as the"
                    + " greatest of its lines");
        }
        return lines.stream().distinct().toList();
    }
}
