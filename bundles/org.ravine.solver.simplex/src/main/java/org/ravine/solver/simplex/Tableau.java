package org.ravine.solver.simplex;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import org.ravine.api.Basis;
import org.ravine.api.Monitor;
import org.ravine.linalg.lu.BasisFactor;
import org.ravine.linalg.lu.SparseVector;
import org.ravine.linalg.relaxation.Relaxation;

/**
 * The revised tableau: a basis with its factors, the values x and the reduced costs d, and any one row or column on
 * demand. The costs and bounds here are working copies, which the methods shift and perturb.
 */
final class Tableau {
    /** For a variable at one bound, its state is the direction in which it can move. */
    static final byte AT_LOWER = Relaxation.AT_LOWER;

    static final byte AT_UPPER = Relaxation.AT_UPPER;
    static final byte FIXED = 0;

    /** Not basic, and able to move both ways. */
    static final byte LOOSE = 2;

    static final byte BASIC = Relaxation.BASIC;

    /** Factors with no more updates than this are good enough to confirm an optimum. */
    static final int FEW_UPDATES = 30;

    final Program program;
    final BasisFactor factor;
    final RowProduct products;

    /** The variable at each position of the basis. */
    final int[] basic;

    final byte[] state;
    final double[] cost;
    final double[] lower;
    final double[] upper;
    final double[] x;
    final double[] d;

    /** The duals, as of the last {@link #computePrices}. */
    final double[] y;

    /** B⁻¹a for the entering variable, by position. */
    final SparseVector column;

    /** The row ρ of B⁻¹ for the leaving position. */
    final SparseVector inverseRow;

    /** ρ'a for each variable that is not basic. */
    final SparseVector row;

    private final SparseVector work;
    private boolean factorized;

    /** No smaller pivot is taken. It rises each time that pivots have led to a singular basis, or they would again. */
    double pivotFloor = 1e-12;

    /** Starts from the basis of the logicals. */
    Tableau(Program program, Monitor monitor) {
        this.program = program;
        factor = new BasisFactor(program.byColumns, program.rows, monitor);
        basic = new int[program.rows];
        state = new byte[program.variables];
        products = new RowProduct(program, state);
        cost = program.cost.clone();
        lower = program.lower.clone();
        upper = program.upper.clone();
        x = new double[program.variables];
        d = new double[program.variables];
        y = new double[program.rows];
        column = new SparseVector(program.rows);
        inverseRow = new SparseVector(program.rows);
        row = new SparseVector(program.variables);
        work = new SparseVector(program.rows);
        Arrays.fill(state, program.columns, program.variables, BASIC);
        for (int j = 0; j < program.columns; j++) {
            placeNearest(j);
        }
    }

    /** Makes a variable nonbasic at its bound on one side, or else at the one that it has. */
    void place(int variable, boolean preferUpper) {
        boolean hasLower = lower[variable] > NEGATIVE_INFINITY;
        boolean hasUpper = upper[variable] < POSITIVE_INFINITY;
        if (hasUpper && (preferUpper || !hasLower)) {
            state[variable] = lower[variable] == upper[variable] ? FIXED : AT_UPPER;
            x[variable] = upper[variable];
        } else if (hasLower) {
            state[variable] = lower[variable] == upper[variable] ? FIXED : AT_LOWER;
            x[variable] = lower[variable];
        } else {
            state[variable] = LOOSE;
            x[variable] = 0;
        }
    }

    void placeNearest(int variable) {
        place(variable, upper[variable] - x[variable] < x[variable] - lower[variable]);
    }

    /** Undoes every shift of a cost or a bound. The values and prices are then out of date. */
    void restore() {
        System.arraycopy(program.cost, 0, cost, 0, cost.length);
        System.arraycopy(program.lower, 0, lower, 0, lower.length);
        System.arraycopy(program.upper, 0, upper, 0, upper.length);
        for (int v = 0; v < state.length; v++) {
            if (state[v] == FIXED || state[v] == LOOSE) {
                placeNearest(v);
            } else if (state[v] != BASIC) {
                place(v, state[v] == AT_UPPER);
            }
        }
    }

    /** Takes the states of a basis. Rows that it does not mention are basic, and such columns are not. */
    void load(Basis basis) {
        restore();
        for (int v = 0; v < state.length; v++) {
            boolean isRow = v >= program.columns;
            List<Basis.State> given = isRow ? basis.rows() : basis.columns();
            int k = isRow ? v - program.columns : v;
            if (k < given.size() ? given.get(k) == Basis.State.BASIC : isRow) {
                state[v] = BASIC;
            } else {
                place(v, k < given.size() && given.get(k) == Basis.State.AT_UPPER);
            }
        }
        factorized = false;
    }

    /** Takes states as this class names them. */
    void load(byte[] states) {
        for (int v = 0; v < state.length; v++) {
            if (states[v] == BASIC) {
                state[v] = BASIC;
            } else {
                place(v, states[v] == AT_UPPER);
            }
        }
        factorized = false;
    }

    boolean isFactorized() {
        return factorized;
    }

    /** Factorizes anew if the basis has had more than so many exchanges. */
    void factorizeAfter(int updates) {
        if (!factorized || factor.updates() > updates) {
            boolean wasRegular = factorized;
            int[] dropped = factorize(BasisFactor.SINGULAR);
            Arrays.stream(dropped).forEach(this::placeNearest);
            if (wasRegular && dropped.length > 0) {
                barSmallPivots();
            }
        }
    }

    void barSmallPivots() {
        factor.beCautious();
        pivotFloor = Math.min(1e-4, 10 * pivotFloor);
    }

    /** Makes a regular basis from the variables marked as basic, and returns those left out, now marked as loose. */
    int[] factorize(double leastPivot) {
        int[] candidates = marked();
        factorized = false;
        factor.factorize(candidates, leastPivot, basic);
        factorized = true;
        for (int v : candidates) {
            state[v] = LOOSE;
        }
        for (int v : basic) {
            state[v] = BASIC;
        }
        int dropped = 0;
        for (int v : candidates) {
            if (state[v] != BASIC) {
                candidates[dropped++] = v;
            }
        }
        return Arrays.copyOf(candidates, dropped);
    }

    private int[] marked() {
        int[] marked = new int[basic.length + 1];
        int count = 0;
        for (int v = 0; v < state.length; v++) {
            if (state[v] == BASIC) {
                marked = count < marked.length ? marked : Arrays.copyOf(marked, 2 * count);
                marked[count++] = v;
            }
        }
        return Arrays.copyOf(marked, count);
    }

    /** Solves [A -I] x = 0 for the basic variables. Without a reset, this is a step of iterative refinement. */
    void computeValues(boolean reset) {
        for (int p = 0; reset && p < basic.length; p++) {
            x[basic[p]] = 0;
        }
        work.clear();
        for (int v = 0; v < x.length; v++) {
            if (x[v] != 0) {
                program.byColumns.addTo(v, -x[v], work.value);
            }
        }
        double size = work.normalize();
        factor.solve(work);
        for (int k = 0; k < work.count; k++) {
            x[basic[work.index[k]]] += size * work.value[work.index[k]];
        }
    }

    /** Solves B'y = c for the working costs, and sets d. Without a reset, this is a step of iterative refinement. */
    void computePrices(boolean reset) {
        if (reset) {
            Arrays.fill(y, 0);
        }
        correctDuals(cost, y);
        for (int v = 0; v < d.length; v++) {
            d[v] = state[v] == BASIC ? 0 : cost[v] - program.byColumns.dot(v, y);
        }
    }

    /** Adds to some duals what makes them price each basic variable at the given cost. */
    void correctDuals(double[] costs, double[] duals) {
        work.clear();
        for (int p = 0; p < basic.length; p++) {
            work.value[p] = costs[basic[p]] - program.byColumns.dot(basic[p], duals);
        }
        double size = work.normalize();
        factor.solveTransposed(work);
        for (int k = 0; k < work.count; k++) {
            duals[work.index[k]] += size * work.value[work.index[k]];
        }
    }

    void computeColumn(int entering) {
        column.clear();
        program.byColumns.addTo(entering, 1, column);
        factor.solveEntering(column);
    }

    void computeRow(int position) {
        factor.solveLeaving(position, inverseRow);
        products.compute(inverseRow, row);
    }

    /** The least size of a pivot. It rises as the factors age. */
    double leastPivot() {
        return Math.max(pivotFloor, factor.updates() == 0 ? 1e-9 : 1e-7);
    }

    /** Computes the column for a pivot of the present row, and says whether the two agree on it. */
    boolean confirmsPivot(int entering, int position) {
        computeColumn(entering);
        return agree(row.value[entering], position);
    }

    /** The same from a pivot of the present column. */
    boolean confirmsPivotByRow(int entering, int position) {
        computeRow(position);
        return agree(row.value[entering], position);
    }

    /** The same for a method that has no use for the rest of the row. */
    boolean confirmsPivotAlone(int entering, int position) {
        factor.solveLeaving(position, inverseRow);
        return agree(program.byColumns.dot(entering, inverseRow.value), position);
    }

    private boolean agree(double byRow, int position) {
        double error = Math.abs(byRow / column.value[position] - 1);
        if (!(error < 1e-7) && factor.updates() < 5) {
            factor.beCautious();
        }
        return error < (factor.updates() == 0 ? 1e-3 : 1e-7);
    }

    /** Moves a bound to its variable, which has passed it within the tolerance and is about to leave there. */
    void holdInPlace(int variable, boolean atUpper) {
        if (lower[variable] == upper[variable]) {
            (atUpper ? lower : upper)[variable] = x[variable];
        }
        (atUpper ? upper : lower)[variable] = x[variable];
    }

    /** Moves the entering variable by a step, and the basic ones with it. */
    void move(int entering, double step) {
        x[entering] += step;
        subtract(step, column);
    }

    /** Subtracts a multiple of a vector, by position, from the basic variables. */
    void subtract(double step, SparseVector change) {
        for (int k = 0; k < change.count; k++) {
            int p = change.index[k];
            x[basic[p]] -= step * change.value[p];
        }
    }

    /** Moves the duals by a step along the row of a position. */
    void reprice(int position, double step) {
        for (int k = 0; k < row.count; k++) {
            int v = row.index[k];
            d[v] -= step * row.value[v];
        }
        d[basic[position]] -= step;
    }

    /** Exchanges the variables of the present row and column. The leaving one has reached the given bound. */
    void pivot(int entering, int position, boolean atUpper) {
        place(basic[position], atUpper);
        basic[position] = entering;
        state[entering] = BASIC;
        d[entering] = 0;
        factor.exchange(position, column.value[position]);
    }

    /** How far a variable is above its upper bound or, if negative, below its lower one. */
    double excess(int variable) {
        double value = x[variable];
        return value < lower[variable]
                ? value - lower[variable]
                : value > upper[variable] ? value - upper[variable] : 0;
    }

    /** The rate at which a move of a variable would lower the objective, if positive. */
    double gain(int variable) {
        return state[variable] == LOOSE ? Math.abs(d[variable]) : -state[variable] * d[variable];
    }

    double worstExcess() {
        double worst = 0;
        for (int v : basic) {
            worst = Math.max(worst, Math.abs(excess(v)));
        }
        return worst;
    }

    double worstGain() {
        double worst = 0;
        for (int v = 0; v < d.length; v++) {
            worst = Math.max(worst, gain(v));
        }
        return worst;
    }
}
