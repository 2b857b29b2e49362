package org.ravine.solver.nonlinear.textbook.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ravine.api.Problem;
import org.ravine.linalg.smooth.Box;
import org.ravine.linalg.smooth.Functions;
import org.ravine.linalg.smooth.Pattern;
import org.ravine.solver.nonlinear.common.Starts;
import org.ravine.solver.nonlinear.textbook.algebra.Normal;

/** The constraints of a problem, sorted as the book's classes need them. */
public final class Region {
    private final Functions functions;
    private final List<Constraint> constraints;
    private final Bounds box;

    /** For each row, its columns and their places in the Jacobian. */
    private final int[][] columns;

    private final int[][] places;

    public Region(Problem problem) {
        functions = new Functions(problem);
        columns = new int[problem.rows()][];
        places = new int[problem.rows()][];
        transpose(functions.jacobianPattern());
        List<Constraint> all = new ArrayList<>();
        for (int i = 0; i < problem.rows(); i++) {
            addSides(all, true, i, problem.rowLower().get(i), problem.rowUpper().get(i));
        }
        for (int j = 0; j < problem.columns(); j++) {
            addSides(
                    all,
                    false,
                    j,
                    problem.columnLower().get(j),
                    problem.columnUpper().get(j));
        }
        constraints = List.copyOf(all);
        Box narrowed = new Box(functions);
        box = new Bounds(narrowed.lower().toArray(), narrowed.upper().toArray());
    }

    private void transpose(Pattern pattern) {
        int[] counts = new int[pattern.rows()];
        for (int k = 0; k < pattern.size(); k++) {
            counts[pattern.index(k)]++;
        }
        Arrays.setAll(columns, i -> new int[counts[i]]);
        Arrays.setAll(places, i -> new int[counts[i]]);
        Arrays.fill(counts, 0);
        for (int j = 0; j < pattern.columns(); j++) {
            for (int k = pattern.start(j); k < pattern.start(j + 1); k++) {
                int i = pattern.index(k);
                columns[i][counts[i]] = j;
                places[i][counts[i]++] = k;
            }
        }
    }

    private void addSides(List<Constraint> all, boolean isRow, int index, double lower, double upper) {
        boolean isLinear = !isRow || functions.isLinear(index);
        if (Double.isFinite(lower) && lower != upper) {
            all.add(new Constraint(isRow, index, -1, lower, false, isLinear));
        }
        if (Double.isFinite(upper)) {
            all.add(new Constraint(isRow, index, 1, upper, lower == upper, isLinear));
        }
    }

    public Problem problem() {
        return functions.problem();
    }

    Functions functions() {
        return functions;
    }

    /** The rows, and then the declared bounds. */
    public List<Constraint> constraints() {
        return constraints;
    }

    /** The declared bounds, tightened by the linear rows on a single variable. */
    public Bounds box() {
        return box;
    }

    /** Whether the {@link #box()} says all that a constraint does, or the constraint has no variable. */
    public boolean isBound(Constraint c) {
        return !c.isRow() || (c.isLinear() && columns[c.index()].length <= 1);
    }

    public boolean isBox() {
        return constraints.stream().allMatch(this::isBound);
    }

    public boolean isPolyhedron() {
        return constraints.stream().allMatch(Constraint::isLinear);
    }

    /** The model's start, moved into the box. */
    public double[] start() {
        return box.clamp(Starts.of(problem()));
    }

    /** See {@link Starts#requireDefined}. */
    public void requireDefined(double[] x, boolean withSlopes) {
        Starts.requireDefined(new Functions(problem()), x, withSlopes);
    }

    Normal normal(Constraint c, double[] jacobian) {
        if (!c.isRow()) {
            return new Normal(new int[] {c.index()}, new double[] {c.sign()});
        }
        int[] at = places[c.index()];
        double[] values = new double[at.length];
        for (int k = 0; k < at.length; k++) {
            values[k] = c.sign() * jacobian[at[k]];
        }
        return new Normal(columns[c.index()], values);
    }
}
