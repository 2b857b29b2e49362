package org.ravine.solver.integer.textbook;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.ravine.solver.integer.model.Stops;

/**
 * A pure model in nonnegative whole variables: each of the model's is measured from a bound, and a free one is the
 * difference of two. The lines are the objective, these variables, and the slacks of the rows and the upper bounds.
 */
final class CanonicalForm {
    private final PureModel model;
    private final WholeRow objective;
    private final double[] origin;

    /** The parts of the model's column j are those from first[j] up to first[j + 1], counted from 1. */
    private final int[] first;

    private final List<String> names = new ArrayList<>(List.of("objective"));

    CanonicalForm(PureModel model) {
        this.model = model;
        objective = model.objective();
        origin = new double[model.lower.length];
        first = new int[origin.length + 1];
        for (int j = 0; j < origin.length; j++) {
            first[j] = names.size();
            String name = model.problem.columnLabels().name(j);
            if (Double.isFinite(model.lower[j])) {
                origin[j] = model.lower[j];
                names.add(origin[j] == 0 ? name : name + " (lower)");
            } else if (Double.isFinite(model.upper[j])) {
                origin[j] = model.upper[j];
                names.add(name + " (upper)");
            } else {
                names.addAll(List.of(name + " (plus)", name + " (minus)"));
            }
        }
        first[origin.length] = names.size();
    }

    /** The first tableau, in which the slacks are basic. Call it once. */
    Dictionary dictionary(Search search) {
        int width = first[origin.length];
        List<WholeRow> rows = model.inequalities(search);
        for (int j = 0; j < origin.length; j++) {
            if (Double.isFinite(model.lower[j]) && Double.isFinite(model.upper[j])) {
                rows.add(new WholeRow(
                        model.problem.columnLabels().name(j) + " (upper)",
                        List.of(new WholeRow.Term(j, BigInteger.ONE)),
                        null,
                        PureModel.whole(model.upper[j]),
                        Fraction.of(1)));
            }
        }
        Dictionary.requireRoom(search, width + rows.size(), width, 0);
        BigInteger[][] lines = new BigInteger[width + rows.size()][];
        lines[0] = line(objective, BigInteger.ZERO, search);
        for (int k = 1; k < width; k++) {
            lines[k] = zeros(search);
            lines[k][k] = BigInteger.ONE;
        }
        for (WholeRow row : rows) {
            lines[names.size()] = line(row.negated(), Objects.requireNonNull(row.upper()), search);
            names.add(row.name());
        }
        return new Dictionary(lines, search);
    }

    private BigInteger[] zeros(Search search) {
        Stops.poll(search.monitor);
        BigInteger[] line = new BigInteger[first[origin.length]];
        Arrays.fill(line, BigInteger.ZERO);
        return line;
    }

    private BigInteger[] line(WholeRow form, BigInteger constant, Search search) {
        BigInteger[] line = zeros(search);
        line[0] = constant;
        for (WholeRow.Term term : form.terms()) {
            int j = term.column();
            line[0] = line[0].add(term.coefficient().multiply(PureModel.whole(origin[j])));
            for (int k = first[j]; k < first[j + 1]; k++) {
                line[k] = rises(j, k) ? term.coefficient() : term.coefficient().negate();
            }
        }
        return line;
    }

    /** Whether a variable of the model grows with one of its parts. */
    private boolean rises(int column, int part) {
        return Double.isFinite(model.lower[column]) || part < first[column + 1] - 1;
    }

    /** The name of a line, or of a cut, as {@link Dictionary#owner} gives it. */
    String name(int owner) {
        return owner < 0 ? "cut " + -owner : names.get(owner);
    }

    /** An entry of line 0 in the model's own units, as a minimization. */
    double cost(Dictionary table, int column) {
        return table.number(table.line(0)[column]) * objective.unit();
    }

    /** The plan of a tableau for column 0, and for any other the direction in which that column moves it. */
    double[] point(Dictionary table, int column) {
        double[] x = new double[origin.length];
        for (int j = 0; j < x.length; j++) {
            // A far bound would swallow the digits of a sum in doubles.
            BigInteger sum = column == 0 ? PureModel.whole(origin[j]).multiply(table.denominator()) : BigInteger.ZERO;
            for (int k = first[j]; k < first[j + 1]; k++) {
                sum = rises(j, k) ? sum.add(table.line(k)[column]) : sum.subtract(table.line(k)[column]);
            }
            x[j] = table.number(sum);
        }
        return x;
    }
}
