package org.ravine.solver.integer.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ravine.api.Monitor;
import org.ravine.solver.integer.model.Domain;
import org.ravine.solver.integer.model.Model;
import org.ravine.solver.integer.model.Ranking;
import org.ravine.solver.integer.model.Row;
import org.ravine.solver.integer.model.Stops;

/**
 * Tries both values of each binary column. If one leads to a contradiction, the other holds. What follows from both
 * holds too, and a column that each fixes is a linear function of the binary one.
 */
final class Probing {
    private final Model model;
    private final Domain domain;
    private final List<Row> equations = new ArrayList<>();

    /** The bounds that the value 0 leads to, for the columns whose stamp is the probed one. */
    private final double[] lowerAtZero;

    private final double[] upperAtZero;
    private final int[] stamp;
    private final boolean[] defined;

    /** The columns that were fixed or given an equation. */
    int findings;

    private record Range(int column, double lower, double upper) {}

    Probing(Model model) {
        this.model = model;
        domain = new Domain(model);
        lowerAtZero = new double[model.width];
        upperAtZero = new double[model.width];
        stamp = new int[model.width];
        Arrays.fill(stamp, -1);
        defined = new boolean[model.width];
    }

    /** The model with all that was found, or empty if it has no plan. Each finding earns more work. */
    Optional<Model> run(long budget, Monitor monitor) {
        int[] order = Ranking.descending(
                IntStream.range(0, model.width).filter(domain::isBinary).toArray(), model.byColumns::size);
        for (int k = 0; domain.commit() && k < order.length; k++) {
            Stops.poll(monitor);
            if (domain.work > budget + Math.min(20 * budget, findings * budget / 50)) {
                break;
            } else if (domain.isBinary(order[k]) && !defined[order[k]]) {
                probe(order[k]);
            }
        }
        return domain.isEmpty() ? Optional.empty() : Optional.of(model.within(domain.lower, domain.upper, equations));
    }

    private void probe(int j) {
        domain.fix(j, 0);
        boolean zeroHolds = domain.propagate();
        for (int entry = 1; zeroHolds && entry < domain.mark(); entry++) {
            int other = domain.columnAt(entry);
            stamp[other] = j;
            lowerAtZero[other] = domain.lower[other];
            upperAtZero[other] = domain.upper[other];
        }
        domain.undo(0);
        domain.fix(j, 1);
        if (!zeroHolds) {
            findings++;
            return;
        }
        boolean oneHolds = domain.propagate();
        List<Range> common = oneHolds ? compare(j) : List.of(new Range(j, 0, 0));
        domain.undo(0);
        for (Range range : common) {
            domain.tighten(range.column(), false, range.lower());
            domain.tighten(range.column(), true, range.upper());
            findings += range.lower() == range.upper() ? 1 : 0;
        }
    }

    private List<Range> compare(int j) {
        List<Range> common = new ArrayList<>();
        for (int entry = 1; entry < domain.mark(); entry++) {
            int other = domain.columnAt(entry);
            if (stamp[other] != j) {
                continue;
            }
            stamp[other] = -1;
            double atZero = lowerAtZero[other];
            double rise = domain.lower[other] - atZero;
            common.add(new Range(
                    other, Math.min(atZero, domain.lower[other]), Math.max(upperAtZero[other], domain.upper[other])));
            if (atZero == upperAtZero[other] && domain.isFixed(other) && Math.abs(rise) > 1e-4 && !defined[other]) {
                defined[other] = true;
                findings++;
                equations.add(
                        new Row(new int[] {other, j}, new double[] {1, -rise}, atZero, atZero, model.columns.kind));
            }
        }
        return common;
    }
}
