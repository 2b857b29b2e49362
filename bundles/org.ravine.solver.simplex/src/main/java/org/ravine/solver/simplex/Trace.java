package org.ravine.solver.simplex;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ravine.api.Monitor;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.api.Worksheet;
import org.ravine.linalg.dense.Vectors;

/**
 * Shows a basis as a textbook does: its plan, and for a small problem its tableau. Both are for the user's own costs
 * and limits, whatever the method has shifted. A row's variable is its slack, and the last line has the estimates, of
 * which a negative one promises a gain.
 */
final class Trace {
    /** The most columns and rows together for which a tableau can be read. */
    private static final int SMALL = 20;

    private final Tableau t;
    private final Program program;
    private final int[] shown;

    private Trace(Tableau tableau) {
        t = tableau;
        program = t.program;
        shown = IntStream.range(0, program.variables)
                .filter(v -> t.state[v] == Tableau.BASIC || program.lower[v] < program.upper[v])
                .toArray();
    }

    /** Shows the present basis, and the exchange that is about to be made in it, if any. */
    static void show(Tableau t, long iteration, int entering, int position, Monitor monitor) {
        double[] working = t.x.clone();
        for (int v = 0; v < working.length; v++) {
            boolean atUpper = t.state[v] == Tableau.AT_UPPER || t.program.lower[v] == NEGATIVE_INFINITY;
            double bound = atUpper && t.program.upper[v] < POSITIVE_INFINITY ? t.program.upper[v] : t.program.lower[v];
            t.x[v] = Double.isFinite(bound) ? bound : 0;
        }
        t.computeValues(true);
        double violation = IntStream.range(0, working.length)
                .mapToDouble(v -> t.program.isArtificial(v)
                        ? t.x[v]
                        : Math.max(t.program.lower[v] - t.x[v], t.x[v] - t.program.upper[v]))
                .reduce(0, Math::max);
        monitor.progress(iteration, t.program.objective(t.x), violation * t.program.valueUnit, Double.NaN);
        monitor.iterate(Evidence.plan(t, Status.IMPRECISE).plan().orElseThrow());
        if (t.program.variables <= SMALL) {
            monitor.worksheet(new Trace(t).tableau(entering, position));
        }
        System.arraycopy(working, 0, t.x, 0, working.length);
    }

    private Worksheet tableau(int entering, int position) {
        List<String> rows = new ArrayList<>();
        List<Values> cells = new ArrayList<>();
        for (int v : t.basic) {
            double[] unit = new double[program.variables];
            unit[v] = 1;
            rows.add(program.name(v));
            cells.add(line(value(v), unit, false, sign(v)));
        }
        rows.add("estimate");
        cells.add(line(program.objective(t.x), program.cost, true, Math.abs(program.costUnit)));
        if (IntStream.of(shown).anyMatch(program::isArtificial)) {
            double[] costs = new double[program.variables];
            Arrays.setAll(costs, v -> program.isArtificial(v) ? 1 : 0);
            rows.add("times M");
            cells.add(
                    line(Math.signum(program.costUnit) * program.valueUnit * Vectors.dot(costs, t.x), costs, true, 1));
        }
        String title = entering < 0
                ? ""
                : position < 0
                        ? program.name(entering) + " goes to its other bound"
                        : program.name(entering) + " enters, and " + program.name(t.basic[position]) + " leaves";
        List<String> columns = Stream.concat(
                        Stream.of("value"), IntStream.of(shown).mapToObj(program::name))
                .toList();
        return new Worksheet(title, columns, rows, cells);
    }

    /** The prices y'a of the columns for some costs of the basic variables, or else the costs less those. */
    private Values line(double first, double[] costs, boolean reduced, double factor) {
        double[] y = new double[program.rows];
        t.correctDuals(costs, y);
        DoubleStream rest = IntStream.of(shown).mapToDouble(v -> {
            double price = program.byColumns.dot(v, y);
            return factor * sign(v) * (reduced ? costs[v] - price : price);
        });
        return Values.of(DoubleStream.concat(DoubleStream.of(first), rest).toArray());
    }

    /** The slack of a row with an upper limit falls as its activity rises. */
    private int sign(int variable) {
        return variable >= program.columns && program.upper[variable] < POSITIVE_INFINITY ? -1 : 1;
    }

    private double value(int variable) {
        double limit = sign(variable) < 0 ? program.upper[variable] : program.lower[variable];
        double origin = variable >= program.columns && Double.isFinite(limit) ? limit : 0;
        return sign(variable) * (t.x[variable] - origin) * program.valueUnit;
    }
}
