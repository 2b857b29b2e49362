package org.ravine.solver.simplex;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.ravine.api.Basis;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;

/**
 * Charnes and Cooper's linear program for a ratio, in y0 = 1 / D(x) and y = y0 x:
 *
 * <pre>
 * optimize     c'y + c0 y0
 * subject to   a'y - b y0 ≥, ≤ or = 0    for each finite limit b of a row a'x, and each bound other than 0
 *              d'y + d0 y0 = 1,  y0 ≥ 0
 * </pre>
 *
 * The column y0 and the row of D come last. Limits become entries here, so x and D are in units that bring them near 1.
 */
final class Cone {
    /** Below this share of y, the column y0 is taken for 0. */
    private static final double VANISHING = 1e-9;

    final Problem linear;

    /** The column of y0, and the row of D. */
    final int scale;

    final int normal;

    private final Problem problem;
    private final Ratio ratio;
    private final double planUnit;
    private final double denominatorUnit;
    private final List<Face> faces = new ArrayList<>();

    /** One row here: a limit of a line of the ratio's problem, where the columns follow the rows. */
    private record Face(int line, double limit, double lower, double upper) {
        /** Shares a large limit between the two kinds of entry. */
        double weight() {
            return 1 / coarse(Math.sqrt(Math.max(1, Math.abs(limit))));
        }
    }

    Cone(Problem problem, Ratio ratio) {
        this.problem = problem;
        this.ratio = ratio;
        planUnit = coarse(
                Program.unit(problem.rowLower(), problem.rowUpper(), problem.columnLower(), problem.columnUpper()));
        scale = problem.columns();
        denominatorUnit = coarse(Program.unit(homogeneous(j -> ratio.d[j], ratio.d0, 1)));
        for (int i = 0; i < problem.rows(); i++) {
            addFaces(i, problem.rowLower().get(i), problem.rowUpper().get(i));
        }
        double[] lower = new double[scale + 1];
        double[] upper = Values.filled(scale + 1, POSITIVE_INFINITY).toArray();
        for (int j = 0; j < scale; j++) {
            double low = problem.columnLower().get(j);
            double high = problem.columnUpper().get(j);
            lower[j] = low >= 0 ? 0 : NEGATIVE_INFINITY;
            upper[j] = high <= 0 ? 0 : POSITIVE_INFINITY;
            addFaces(problem.rows() + j, low == 0 ? NEGATIVE_INFINITY : low, high == 0 ? POSITIVE_INFINITY : high);
        }
        normal = faces.size();
        linear = Problem.builder(matrix())
                .objective(problem.sense(), homogeneous(j -> ratio.c[j], ratio.c0, denominatorUnit))
                .columnBounds(Values.of(lower), Values.of(upper))
                .rowBounds(rowLimits(Face::lower), rowLimits(Face::upper))
                .columnLabels(j -> j == scale ? "y0" : problem.columnLabels().name(j))
                .rowLabels(r -> r == normal ? "denominator" : name(faces.get(r)))
                .build();
    }

    /** The nearest power of 256, so that a model with ordinary numbers keeps them in its tableaux. */
    private static double coarse(double size) {
        return Math.scalb(1.0, 8 * Math.floorDiv(Math.getExponent(size) + 4, 8));
    }

    private void addFaces(int line, double lower, double upper) {
        if (Double.isFinite(lower)) {
            faces.add(new Face(line, lower / planUnit, 0, lower == upper ? 0 : POSITIVE_INFINITY));
        }
        if (Double.isFinite(upper) && lower != upper) {
            faces.add(new Face(line, upper / planUnit, NEGATIVE_INFINITY, 0));
        }
    }

    private Values rowLimits(ToDoubleFunction<Face> side) {
        return Values.of(faces.stream().mapToDouble(side).toArray()).extended(normal + 1, 1);
    }

    private String name(Face face) {
        return face.line() < problem.rows()
                ? problem.rowLabels().name(face.line())
                : problem.columnLabels().name(face.line() - problem.rows()) + (face.lower() == 0 ? ".lower" : ".upper");
    }

    /** An affine function of x, times y0 and in a unit, as a linear one of y and y0. */
    private Values homogeneous(IntToDoubleFunction coefficient, double constant, double unit) {
        double[] entries = new double[scale + 1];
        Arrays.setAll(entries, j -> (j == scale ? constant : planUnit * coefficient.applyAsDouble(j)) / unit);
        return Values.of(entries);
    }

    private SparseMatrix matrix() {
        SparseMatrix byRows = problem.matrix().transpose();
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int r = 0; r < normal; r++) {
            Face face = faces.get(r);
            entries.add(r, scale, -face.weight() * face.limit());
            if (face.line() >= problem.rows()) {
                entries.add(r, face.line() - problem.rows(), face.weight());
                continue;
            }
            for (int k = byRows.start(face.line()); k < byRows.start(face.line() + 1); k++) {
                entries.add(r, byRows.index(k), face.weight() * byRows.value(k));
            }
        }
        Values denominator = homogeneous(j -> ratio.d[j], ratio.d0, denominatorUnit);
        for (int j = 0; j <= scale; j++) {
            entries.add(normal, j, denominator.get(j));
        }
        return entries.build(normal + 1, scale + 1);
    }

    /** The costs of N - f D. */
    Values costsAt(double f) {
        return homogeneous(j -> ratio.cost(j, f), ratio.c0 - f * ratio.d0, denominatorUnit);
    }

    /** The part y of a point or a direction. Where y0 is 0, that is a direction of x. */
    Values direction(Values point) {
        return Values.of(Arrays.copyOf(point.toArray(), scale));
    }

    /** The plan y / y0, unless y0 is 0. */
    Optional<Values> plan(Values point) {
        double[] x = direction(point).toArray();
        double y0 = point.get(scale);
        if (!(y0 > VANISHING * Vectors.largest(x) || y0 == 1)) {
            return Optional.empty();
        }
        Arrays.setAll(x, j -> planUnit * x[j] / y0);
        return Optional.of(Values.of(x));
    }

    /** The derivatives of the ratio at a plan. The duals here are those of N - f D, in this problem's units. */
    Values duals(Values multipliers, Values plan) {
        double[] duals = byRow(multipliers).toArray();
        Vectors.scale(duals, denominatorUnit / (planUnit * ratio.denominator(plan.toArray())));
        return Values.of(duals);
    }

    /** For each row of the ratio's problem, the sum of the multipliers of its limits. */
    Values byRow(Values multipliers) {
        double[] sums = new double[problem.rows()];
        for (int r = 0; r < normal && faces.get(r).line() < sums.length; r++) {
            sums[faces.get(r).line()] += faces.get(r).weight() * multipliers.get(r);
        }
        return Values.of(sums);
    }

    /** A vertex with y0 above 0 is a vertex of the ratio's problem, where the same limits hold. */
    Basis basis(Basis given) {
        List<Basis.State> lines = new ArrayList<>(Collections.nCopies(problem.rows(), Basis.State.BASIC));
        lines.addAll(given.columns().subList(0, scale));
        for (int r = 0; r < normal; r++) {
            if (given.rows().get(r) != Basis.State.BASIC) {
                lines.set(faces.get(r).line(), faces.get(r).lower() == 0 ? Basis.State.AT_LOWER : Basis.State.AT_UPPER);
            }
        }
        return new Basis(lines.subList(problem.rows(), lines.size()), lines.subList(0, problem.rows()));
    }
}
