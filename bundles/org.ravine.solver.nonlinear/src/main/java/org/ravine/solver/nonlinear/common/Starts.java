package org.ravine.solver.nonlinear.common;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ravine.api.InputException;
import org.ravine.api.Problem;
import org.ravine.api.SourcePosition;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.smooth.Box;
import org.ravine.linalg.smooth.Functions;
import org.ravine.linalg.smooth.Pattern;

/** The point from which a local method sets out. */
public final class Starts {
    private static final int VARIABLES_SHOWN = 4;

    private Starts() {}

    /** The model's start, or else 0, moved into the bounds. */
    public static double[] of(Problem problem) {
        double[] x = problem.start().map(Values::toArray).orElse(new double[problem.columns()]);
        Arrays.setAll(
                x,
                j -> Math.max(
                        problem.columnLower().get(j),
                        Math.min(problem.columnUpper().get(j), x[j])));
        return x;
    }

    /** The same, unless the model has no start and a function is undefined there; then a little inside the bounds. */
    public static double[] offBoundsIfNeedBe(Problem problem, boolean withSlopes) {
        double[] x = of(problem);
        try {
            requireDefined(new Functions(problem), x, withSlopes);
        } catch (InputException undefined) {
            for (int j = 0; j < x.length && problem.start().isEmpty(); j++) {
                double lower = problem.columnLower().get(j);
                double upper = problem.columnUpper().get(j);
                double push = 0.01 * Math.min(1, upper - lower);
                x[j] = Math.max(lower + push, Math.min(upper - push, x[j]));
            }
        }
        return x;
    }

    /**
     * Makes sure that a method can begin at a point.
     *
     * @param withSlopes whether it needs first derivatives too
     * @throws InputException if a function is undefined there; it names the constraint or the objective
     */
    public static void requireDefined(Functions functions, double[] x, boolean withSlopes) {
        double[] rows = new double[functions.rows()];
        double objective = functions.evaluate(x, rows);
        for (int i = 0; i < rows.length; i++) {
            if (!Double.isFinite(rows[i]) && isLimited(functions.problem(), i)) {
                throw rowFault(functions, x, i, "is undefined");
            }
        }
        if (!Double.isFinite(objective)) {
            throw objectiveFault(functions, x, "is undefined");
        } else if (withSlopes) {
            requireSlopes(functions, x);
        }
    }

    private static void requireSlopes(Functions functions, double[] x) {
        Problem problem = functions.problem();
        Pattern pattern = functions.jacobianPattern();
        double[] gradient = new double[functions.columns()];
        double[] jacobian = new double[pattern.size()];
        functions.differentiate(gradient, jacobian);
        if (Double.isFinite(Vectors.largest(gradient)) && Double.isFinite(Vectors.largest(jacobian))) {
            return;
        }
        Box box = new Box(functions);
        for (int j = 0; j < gradient.length; j++) {
            boolean moves = box.lower(j) < box.upper(j);
            for (int k = pattern.start(j); moves && k < pattern.start(j + 1); k++) {
                if (!Double.isFinite(jacobian[k]) && isLimited(problem, pattern.index(k))) {
                    throw rowFault(functions, x, pattern.index(k), "has no derivative");
                }
            }
            if (moves && !Double.isFinite(gradient[j])) {
                throw objectiveFault(functions, x, "has no derivative");
            }
        }
    }

    private static boolean isLimited(Problem problem, int row) {
        return Double.isFinite(problem.rowLower().get(row))
                || Double.isFinite(problem.rowUpper().get(row));
    }

    private static InputException rowFault(Functions functions, double[] x, int row, String fault) {
        Problem problem = functions.problem();
        Pattern pattern = functions.jacobianPattern();
        int[] columns = IntStream.range(0, functions.columns())
                .filter(j ->
                        IntStream.range(pattern.start(j), pattern.start(j + 1)).anyMatch(k -> pattern.index(k) == row))
                .toArray();
        String subject = "the constraint '" + problem.rowLabels().name(row) + "' ";
        return fault(problem.rowLabels().position(row), subject + fault + at(problem, x, columns));
    }

    /** The objective has no place of its own, so the error stands at the first variable, where a start is given. */
    private static InputException objectiveFault(Functions functions, double[] x, String fault) {
        Problem problem = functions.problem();
        double[] gradient = new double[functions.columns()];
        functions.differentiate(gradient, new double[functions.jacobianPattern().size()]);
        int[] suspects = IntStream.range(0, gradient.length)
                .filter(j -> !Double.isFinite(gradient[j]))
                .toArray();
        int[] columns = suspects.length > 0
                ? suspects
                : IntStream.range(0, gradient.length).toArray();
        return fault(
                columns.length == 0 ? Optional.empty() : problem.columnLabels().position(columns[0]),
                "the objective '" + problem.objectiveName() + "' " + fault + at(problem, x, columns));
    }

    private static String at(Problem problem, double[] x, int[] columns) {
        String values = Arrays.stream(columns)
                .limit(VARIABLES_SHOWN)
                .mapToObj(j -> problem.columnLabels().name(j) + " = "
                        + String.valueOf((float) x[j]).replaceFirst("\\.0$", ""))
                .collect(Collectors.joining(", "));
        return " at the start (" + values + (columns.length > VARIABLES_SHOWN ? ", ..." : "")
                + "); give its variables other start values or bounds";
    }

    private static InputException fault(Optional<SourcePosition> place, String text) {
        return place.map(position -> new InputException(position, text)).orElseGet(() -> new InputException(text));
    }
}
