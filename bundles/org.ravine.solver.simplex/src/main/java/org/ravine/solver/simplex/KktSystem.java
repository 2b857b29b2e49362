package org.ravine.solver.simplex;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.quadratic.Curvature;

/**
 * The optimality conditions of a quadratic program, as equations for a {@link Tableau}:
 *
 * <pre>
 * A x            + p θ = s
 * Q x - A'y + c  + q θ = w
 * </pre>
 *
 * <p>Each <em>primal</em> variable, x or s, is paired with its <em>multiplier</em>, w or y. That is at least 0 at a
 * lower bound, at most 0 at an upper one, and 0 between them. A basis is <em>complementary</em> if it has one of each
 * pair. θ is the artificial variable. The columns are x, y, a variable fixed at 1 for c, and θ; s and w are logicals.
 */
final class KktSystem {
    /** The program's linear part, whose variables number the pairs. */
    final Program linear;

    final int pairs;
    final int artificial;

    private final SparseMatrix matrix;
    private final SparseMatrix hessian;
    private final SparseMatrix equations;
    private final int columns;
    private final int one;
    private final int firstLogical;
    private final Monitor monitor;

    /** The user's value of a multiplier of 1 here, in a minimization. It puts the entries of Q near 1. */
    private final double priceUnit;

    KktSystem(Problem problem, Monitor monitor) {
        this.monitor = monitor;
        linear = new Program(problem);
        matrix = problem.matrix();
        hessian = Curvature.of(problem);
        columns = linear.columns;
        pairs = linear.variables;
        one = pairs;
        artificial = pairs + 1;
        firstLogical = pairs + 2;
        priceUnit = hessian.nonzeros() == 0
                ? Math.abs(linear.costUnit)
                : linear.valueUnit * Program.unit(Values.of(Curvature.diagonal(hessian)));
        equations = equations();
    }

    private SparseMatrix equations() {
        int rows = linear.rows;
        SparseMatrix.Builder entries = matrix.toBuilder();
        for (int j = 0; j < columns; j++) {
            for (int k = hessian.start(j); k < hessian.start(j + 1); k++) {
                entries.add(rows + hessian.index(k), j, hessian.value(k) * linear.valueUnit / priceUnit);
            }
            for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
                entries.add(rows + j, columns + matrix.index(k), -matrix.value(k));
            }
            entries.add(rows + j, one, linear.cost[j] * Math.abs(linear.costUnit) / priceUnit);
        }
        return entries.build(pairs, firstLogical);
    }

    int primal(int pair) {
        return pair < columns ? pair : firstLogical + pair - columns;
    }

    int multiplier(int pair) {
        return pair < columns ? firstLogical + linear.rows + pair : pair;
    }

    int pairOf(int variable) {
        return variable < firstLogical ? variable : (variable - firstLogical + columns) % pairs;
    }

    boolean isPrimal(int variable) {
        return variable == primal(pairOf(variable));
    }

    /** The tableau of a complementary basis, which is not yet factorized, with the given column (p, q) for θ. */
    Tableau tableau(Position position, double[] artificialColumn) {
        SparseMatrix.Builder entries = equations.toBuilder();
        for (int i = 0; i < artificialColumn.length; i++) {
            entries.add(i, artificial, artificialColumn[i]);
        }
        Program program = new Program(entries.build(pairs, firstLogical), 1, 1, 0);
        program.firstArtificial = columns;
        program.setLimits(one, 1, 1);
        for (int k = 0; k < pairs; k++) {
            program.setLimits(primal(k), linear.lower[k], linear.upper[k]);
        }
        Tableau t = new Tableau(program, monitor);
        for (int k = 0; k < pairs; k++) {
            byte state = position.state[k];
            t.state[primal(k)] = state;
            t.x[primal(k)] = position.value[k];
            t.state[multiplier(k)] = state == Tableau.BASIC ? Tableau.FIXED : Tableau.BASIC;
            release(t, k);
        }
        return t;
    }

    /** Lets a multiplier take the signs that the state of its primal variable allows. */
    void release(Tableau t, int pair) {
        byte state = t.state[primal(pair)];
        int w = multiplier(pair);
        t.lower[w] = state == Tableau.AT_UPPER || state == Tableau.FIXED ? NEGATIVE_INFINITY : t.x[w];
        t.upper[w] = state == Tableau.AT_LOWER || state == Tableau.FIXED ? POSITIVE_INFINITY : t.x[w];
    }

    /** The state and the value of each primal variable, by pair. A loose one may stand anywhere within its bounds. */
    static final class Position {
        final byte[] state;
        final double[] value;

        Position(byte[] state, double[] value) {
            this.state = state;
            this.value = value;
        }
    }

    /** Where a tableau stands, with every shift of a bound undone. */
    Position position(Tableau t) {
        byte[] state = new byte[pairs];
        double[] value = new double[pairs];
        for (int k = 0; k < pairs; k++) {
            state[k] = t.state[primal(k)];
            value[k] = switch (state[k]) {
                case Tableau.BASIC, Tableau.LOOSE -> t.x[primal(k)];
                case Tableau.AT_UPPER -> linear.upper[k];
                default -> linear.lower[k];
            };
        }
        return new Position(state, value);
    }

    /**
     * Keeps basic only so many primal variables as make a basis of the linear part, and holds the others where they
     * are. Such a basis is regular here too, whatever Q is.
     */
    Position reduced(Position position) {
        Tableau t = linearTableau(position);
        for (int v : t.factorize(1e-7)) {
            t.x[v] = Math.max(t.lower[v], Math.min(t.upper[v], t.x[v]));
            if (t.x[v] == t.lower[v] || t.x[v] == t.upper[v]) {
                t.placeNearest(v);
            }
        }
        return new Position(t.state, t.x);
    }

    private Tableau linearTableau(Position position) {
        Tableau t = new Tableau(linear, monitor);
        System.arraycopy(position.state, 0, t.state, 0, pairs);
        System.arraycopy(position.value, 0, t.x, 0, pairs);
        return t;
    }

    /** The plan and the duals as they stand. Only a linear objective is sure to have them at a vertex. */
    Solution claim(Tableau t, Status status) {
        double[] duals = Arrays.copyOfRange(t.x, columns, pairs);
        Vectors.scale(duals, Math.copySign(priceUnit, linear.costUnit));
        Solution claim = Solution.of(status).withPlan(plan(t)).withDuals(Values.of(duals));
        return hessian.nonzeros() == 0 && status == Status.OPTIMAL
                ? claim.withBasis(Evidence.basis(linearTableau(position(t))))
                : claim;
    }

    Values plan(Tableau t) {
        return Values.of(IntStream.range(0, columns)
                .mapToDouble(j -> t.x[j] * linear.valueUnit)
                .toArray());
    }

    double objective(Tableau t) {
        double[] x = plan(t).toArray();
        double[] slope = new double[columns];
        hessian.multiplyTransposed(x, slope);
        return linear.objective(Arrays.copyOf(Arrays.copyOf(t.x, columns), pairs))
                + Math.signum(linear.costUnit) * Vectors.dot(slope, x) / 2;
    }

    /** The user's value of 1 in a variable. */
    double unit(int variable) {
        return variable != artificial && isPrimal(variable) ? linear.valueUnit : priceUnit;
    }

    String name(int variable) {
        if (variable == artificial) {
            return "artificial";
        }
        String name = linear.name(pairOf(variable));
        return isPrimal(variable) ? name : "dual(" + name + ")";
    }
}
