package org.ravine.model.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.NonlinearTerms;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

/**
 * Nonlinear functions as one list of nodes, each after its operands. A node is a variable, a weighted sum or an
 * elementary function, and knows which variables it depends on.
 *
 * <p>Sparse gradients go forward through the list, and adjoints backward. The Hessian of the Lagrangian is then the sum
 * over function nodes of adjoint * f''(a, b) * grad a * grad b'. Every position is worked out here, once.
 */
public final class Tape implements NonlinearTerms {
    final List<Step> steps = new ArrayList<>();
    final List<Curve> curves = new ArrayList<>();

    /** The node of the objective, and of each row; -1 for a row with no nonlinear part. */
    final int objective;

    final int[] rows;

    /** For each row, where its gradient goes in the Jacobian. */
    final int[][] jacobianPlaces;

    int gradientSize;

    private final SparseMatrix jacobianPattern;
    private final SparseMatrix hessianPattern;

    /**
     * One node. With no function, it is a sum: constant + weights'operands, or with no operands, a lone variable.
     *
     * @param support the columns that it depends on, ascending
     * @param at where its gradient starts among all gradients
     * @param places for each operand, where the operand's support lies in this one's
     */
    @SuppressWarnings("ArrayRecordComponent") // private to the package, and never changed
    record Step(
            @Nullable Elementary function,
            double constant,
            int[] operands,
            double[] weights,
            int[] support,
            int at,
            int[][] places) {
        boolean isVariable() {
            return operands.length == 0 && support.length == 1;
        }
    }

    /**
     * The second derivative of a node by its operands i and j.
     *
     * @param places for each pair from the two supports, its entry of the Hessian; for i = j, those of one triangle
     */
    @SuppressWarnings("ArrayRecordComponent") // private to the package, and never changed
    record Curve(int node, int i, int j, int[] places) {}

    /**
     * Records the functions.
     *
     * @param functions the nonlinear part of each row
     * @param columnOf the column of each variable
     */
    public Tape(Sum objectiveFunction, List<Sum> functions, int[] columnOf, int columns, Budget budget) {
        Recorder recorder = new Recorder(columnOf, columns, budget);
        objective = recorder.node(objectiveFunction);
        rows = functions.stream()
                .mapToInt(row -> row.isConstant() ? -1 : recorder.node(row))
                .toArray();
        SparseMatrix.Builder pattern = SparseMatrix.builder();
        for (int i = 0; i < rows.length; i++) {
            for (int column : supportOfRow(i)) {
                pattern.add(i, column, 1);
            }
        }
        jacobianPattern = pattern.build(rows.length, columns);
        int[] next = IntStream.range(0, columns).map(jacobianPattern::start).toArray();
        jacobianPlaces = new int[rows.length][];
        Arrays.setAll(
                jacobianPlaces,
                i -> Arrays.stream(supportOfRow(i))
                        .map(column -> next[column]++)
                        .toArray());
        hessianPattern = layOutHessian(columns, budget);
    }

    private int[] supportOfRow(int row) {
        return rows[row] < 0 ? new int[0] : steps.get(rows[row]).support();
    }

    private SparseMatrix layOutHessian(int columns, Budget budget) {
        List<long[]> keys = new ArrayList<>();
        for (int node = 0; node < steps.size(); node++) {
            Step step = steps.get(node);
            Elementary function = step.function();
            for (int j = 0; function != null && j < Math.min(2, step.operands().length); j++) {
                for (int i = 0; i <= j; i++) {
                    int[] left = steps.get(step.operands()[i]).support();
                    int[] right = steps.get(step.operands()[j]).support();
                    if (function.isCurved(i, j) && left.length > 0 && right.length > 0) {
                        keys.add(pairs(left, right, i == j, budget));
                        curves.add(new Curve(node, i, j, new int[keys.get(keys.size() - 1).length]));
                    }
                }
            }
        }
        long[] all = keys.stream().flatMapToLong(Arrays::stream).sorted().toArray();
        int count = 0;
        SparseMatrix.Builder pattern = SparseMatrix.builder();
        for (long key : all) {
            if (count == 0 || key != all[count - 1]) {
                all[count++] = key;
                pattern.add((int) key, (int) (key >>> Integer.SIZE), 1);
            }
        }
        int size = count;
        for (int c = 0; c < curves.size(); c++) {
            long[] own = keys.get(c);
            Arrays.setAll(curves.get(c).places(), k -> Arrays.binarySearch(all, 0, size, own[k]));
        }
        return pattern.build(columns, columns);
    }

    /** Each pair as its column in the high half and its row in the low one, which sorts as a matrix is stored. */
    private static long[] pairs(int[] left, int[] right, boolean isTriangle, Budget budget) {
        long count = isTriangle ? left.length * (left.length + 1L) / 2 : (long) left.length * right.length;
        budget.spend(count);
        long[] keys = new long[(int) count];
        int k = 0;
        for (int p = 0; p < left.length; p++) {
            for (int q = 0; q < (isTriangle ? p + 1 : right.length); q++) {
                keys[k++] = (long) Math.min(left[p], right[q]) << Integer.SIZE | Math.max(left[p], right[q]);
            }
        }
        return keys;
    }

    @Override
    public SparseMatrix jacobianPattern() {
        return jacobianPattern;
    }

    @Override
    public SparseMatrix hessianPattern() {
        return hessianPattern;
    }

    @Override
    public Evaluator evaluator() {
        return new TapeEvaluator(this);
    }

    @Override
    public Shapes shapes(Values lower, Values upper, Monitor monitor) {
        return ShapeProver.prove(this, lower, upper, monitor);
    }

    /** Gives each sum, term and variable one node, however often it is used. */
    private final class Recorder {
        private final IdentityHashMap<Object, Integer> nodes = new IdentityHashMap<>();
        private final int[] columnOf;
        private final int[] leaves;
        private final Budget budget;

        Recorder(int[] columnOf, int columns, Budget budget) {
            this.columnOf = columnOf;
            this.budget = budget;
            leaves = new int[columns];
            Arrays.fill(leaves, -1);
        }

        int node(Sum sum) {
            Integer known = nodes.get(sum);
            if (known != null) {
                return known;
            }
            int linear = sum.variables.length;
            int[] operands = new int[linear + sum.terms.length];
            for (int k = 0; k < operands.length; k++) {
                operands[k] = k < linear ? leaf(columnOf[sum.variables[k]]) : node(sum.terms[k - linear]);
            }
            double[] weights = Arrays.copyOf(sum.coefficients, operands.length);
            System.arraycopy(sum.weights, 0, weights, linear, sum.weights.length);
            boolean isPlain = operands.length == 1 && weights[0] == 1 && sum.constant == 0;
            int node = isPlain ? operands[0] : add(null, sum.constant, operands, weights);
            nodes.put(sum, node);
            return node;
        }

        private int node(Term term) {
            Integer known = nodes.get(term);
            if (known == null) {
                int[] operands = new int[term.arguments.length];
                for (int k = 0; k < operands.length; k++) {
                    operands[k] = node(term.arguments[k]);
                }
                known = add(term.function, 0, operands, new double[0]);
                nodes.put(term, known);
            }
            return known;
        }

        private int leaf(int column) {
            if (leaves[column] < 0) {
                leaves[column] = steps.size();
                steps.add(
                        new Step(null, 0, new int[0], new double[0], new int[] {column}, gradientSize++, new int[0][]));
            }
            return leaves[column];
        }

        private int add(@Nullable Elementary function, double constant, int[] operands, double[] weights) {
            long total = 0;
            for (int operand : operands) {
                total += steps.get(operand).support().length;
            }
            budget.spend(total + 1);
            int[] all = new int[(int) total];
            int count = 0;
            for (int operand : operands) {
                int[] own = steps.get(operand).support();
                System.arraycopy(own, 0, all, count, own.length);
                count += own.length;
            }
            Arrays.sort(all);
            count = 0;
            for (int column : all) {
                if (count == 0 || column != all[count - 1]) {
                    all[count++] = column;
                }
            }
            int[] support = Arrays.copyOf(all, count);
            int[][] places = new int[operands.length][];
            for (int k = 0; k < operands.length; k++) {
                int[] own = steps.get(operands[k]).support();
                places[k] = new int[own.length];
                Arrays.setAll(places[k], p -> Arrays.binarySearch(support, own[p]));
            }
            steps.add(new Step(function, constant, operands, weights, support, gradientSize, places));
            gradientSize += count;
            return steps.size() - 1;
        }
    }
}
