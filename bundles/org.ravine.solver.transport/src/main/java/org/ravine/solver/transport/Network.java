package org.ravine.solver.transport;

import org.ravine.api.InputException;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;

/**
 * A linear program read as a network. Each row is a node whose net outflow has limits, and each column is an arc. One
 * more node, the root, is the dummy supplier and consumer. It has two arcs to every node: one that carries that net
 * outflow, and an artificial one for a start that misses its limits.
 *
 * <p>Rows and columns may be in any units, and rows have either sign.
 */
final class Network {
    private static final double AGREEMENT = 1e-11;

    final Problem problem;
    final int root;

    /** The arcs of the columns come first, then those of the rows, and then the artificial ones. */
    final int routes;

    final int arcs;
    final int[] tail;
    final int[] head;
    final double[] lower;
    final double[] upper;
    final double[] cost;

    /** The factor that turns a row into a net outflow, and a column into a flow. */
    final double[] nodeUnit;

    final double[] arcUnit;

    /**
     * Reads a problem.
     *
     * @throws InputException if it is no network
     */
    Network(Problem problem) {
        this.problem = problem;
        root = problem.rows();
        routes = problem.columns();
        arcs = routes + 2 * root;
        SparseMatrix matrix = problem.matrix();
        for (int j = 0; j < routes; j++) {
            if (matrix.start(j + 1) - matrix.start(j) > 2) {
                throw refusal(j, "is in more than two constraints");
            } else if (Double.isInfinite(problem.columnLower().get(j))
                    && Double.isInfinite(problem.columnUpper().get(j))) {
                throw refusal(j, "has no bound");
            }
        }
        nodeUnit = nodeUnits(matrix);
        tail = new int[arcs];
        head = new int[arcs];
        lower = new double[arcs];
        upper = new double[arcs];
        cost = new double[arcs];
        arcUnit = new double[routes];
        for (int j = 0; j < routes; j++) {
            addRoute(matrix, j);
        }
        for (int i = 0; i < root; i++) {
            double first = nodeUnit[i] * problem.rowLower().get(i);
            double second = nodeUnit[i] * problem.rowUpper().get(i);
            lower[outflow(i)] = Math.min(first, second);
            upper[outflow(i)] = Math.max(first, second);
            for (int arc : new int[] {outflow(i), artificial(i)}) {
                tail[arc] = root;
                head[arc] = i;
            }
        }
    }

    int outflow(int node) {
        return routes + node;
    }

    int artificial(int node) {
        return routes + root + node;
    }

    /** Spreads a unit through each connected part, so that the two entries of a column cancel. */
    private static double[] nodeUnits(SparseMatrix matrix) {
        SparseMatrix byRows = matrix.transpose();
        double[] unit = new double[matrix.rows()];
        int[] queue = new int[unit.length];
        int end = 0;
        for (int first = 0, next = 0; first < unit.length; first++) {
            if (unit[first] == 0) {
                unit[first] = byRows.start(first) < byRows.start(first + 1) ? 1 / byRows.value(byRows.start(first)) : 1;
                queue[end++] = first;
            }
            for (; next < end; next++) {
                int i = queue[next];
                for (int k = byRows.start(i); k < byRows.start(i + 1); k++) {
                    int start = matrix.start(byRows.index(k));
                    int other = matrix.index(start) == i ? start + 1 : start;
                    if (other < matrix.start(byRows.index(k) + 1) && unit[matrix.index(other)] == 0) {
                        unit[matrix.index(other)] = -unit[i] * byRows.value(k) / matrix.value(other);
                        queue[end++] = matrix.index(other);
                    }
                }
            }
        }
        return unit;
    }

    private void addRoute(SparseMatrix matrix, int j) {
        tail[j] = root;
        head[j] = root;
        arcUnit[j] = 1;
        double sum = 0;
        for (int k = matrix.start(j); k < matrix.start(j + 1); k++) {
            double entry = nodeUnit[matrix.index(k)] * matrix.value(k);
            (entry > 0 ? tail : head)[j] = matrix.index(k);
            arcUnit[j] = Math.abs(entry);
            sum += entry;
        }
        if (matrix.start(j + 1) - matrix.start(j) == 2 && !(Math.abs(sum) <= AGREEMENT * arcUnit[j])) {
            throw refusal(j, "does not deliver what it takes, in any choice of units");
        }
        lower[j] = arcUnit[j] * problem.columnLower().get(j);
        upper[j] = arcUnit[j] * problem.columnUpper().get(j);
        cost[j] = problem.sense().sign() * problem.cost().get(j) / arcUnit[j];
    }

    private InputException refusal(int column, String cause) {
        return new InputException("it is no transportation problem, because '"
                + problem.columnLabels().name(column) + "' " + cause);
    }
}
