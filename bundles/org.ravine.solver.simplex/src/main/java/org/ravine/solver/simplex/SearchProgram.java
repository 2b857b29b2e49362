package org.ravine.solver.simplex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.linalg.lu.SparseVector;
import org.ravine.linalg.relaxation.Relaxation;

/** Carries a search's changes to a {@link Reoptimizer}, and its basis from one set of rows to the next. */
final class SearchProgram implements Relaxation {
    /** Probes start from factors with no more updates than this, since every one of them pays for those. */
    private static final int UPDATES_BEFORE_PROBES = 25;

    private final int columns;
    private final Monitor monitor;
    private Reoptimizer method;
    private Tableau t;
    private Program program;
    private long earlierPivots;

    private @Nullable Bookmark bookmark;
    private double markedBound;
    private int probed;
    private double probedLower;
    private double probedUpper;

    SearchProgram(double[] cost, double[] lower, double[] upper, Monitor user) {
        columns = cost.length;
        monitor = new Monitor() {
            @Override
            public boolean shouldStop() {
                return user.shouldStop();
            }
        };
        program = new Program(SparseMatrix.builder().build(0, columns), Program.unit(Values.of(cost)), 1, 0);
        for (int j = 0; j < columns; j++) {
            program.setCost(j, cost[j]);
            program.setLimits(j, lower[j], upper[j]);
        }
        method = new Reoptimizer(program, monitor);
        method.cold = true;
        t = method.t;
    }

    @Override
    public void setBounds(int column, double lower, double upper) {
        method.priced &= program.lower[column] < program.upper[column] || lower == upper;
        limit(column, lower, upper);
        if (t.state[column] != Tableau.BASIC) {
            t.placeNearest(column);
        }
    }

    private void limit(int column, double lower, double upper) {
        program.setLimits(column, lower, upper);
        t.lower[column] = lower;
        t.upper[column] = upper;
    }

    @Override
    public void setCosts(double[] cost) {
        program.setObjective(cost, 0, Values.of(cost));
        t.restore();
        method.priced = false;
    }

    @Override
    public void setRows(SparseMatrix matrix, double[] lower, double[] upper, int[] former) {
        Program next = new Program(matrix, program.costUnit, 1, 0);
        System.arraycopy(program.cost, 0, next.cost, 0, columns);
        System.arraycopy(program.lower, 0, next.lower, 0, columns);
        System.arraycopy(program.upper, 0, next.upper, 0, columns);
        System.arraycopy(lower, 0, next.lower, columns, next.rows);
        System.arraycopy(upper, 0, next.upper, columns, next.rows);
        byte[] states = Arrays.copyOf(t.state, next.variables);
        double[] known = method.dual.pricing.weights();
        double[] weights = Arrays.copyOf(known, next.variables);
        for (int i = 0; i < next.rows; i++) {
            states[columns + i] = former[i] < 0 ? BASIC : t.state[columns + former[i]];
            weights[columns + i] = former[i] < 0 ? 1 : known[columns + former[i]];
        }
        boolean cold = method.cold;
        earlierPivots = pivots();
        program = next;
        method = new Reoptimizer(next, monitor);
        method.cold = cold;
        method.dual.pricing.setWeights(weights);
        t = method.t;
        bookmark = null;
        load(states);
    }

    @Override
    public Outcome solve(double cutoff, int pivots) {
        Outcome outcome = method.solve(cutoff / program.costUnit, pivots);
        if (outcome != Outcome.FAILED) {
            return outcome;
        }
        // The way from the basis of the logicals may miss the trouble.
        byte[] logicals = new byte[program.variables];
        Arrays.fill(logicals, columns, logicals.length, BASIC);
        load(logicals);
        method.cold = true;
        return method.solve(cutoff / program.costUnit, pivots);
    }

    @Override
    public double bound() {
        return program.costUnit * method.bound;
    }

    @Override
    public double[] values() {
        return t.x;
    }

    @Override
    public double reducedCost(int variable) {
        return program.costUnit * t.d[variable];
    }

    @Override
    public double[] multipliers() {
        double[] y = method.proof.y.clone();
        Arrays.setAll(y, i -> program.costUnit * y[i]);
        return y;
    }

    @Override
    public double[] ray() {
        return method.ray;
    }

    @Override
    public byte[] basis() {
        return t.state;
    }

    @Override
    public void load(byte[] basis) {
        t.load(basis);
        method.priced = false;
    }

    @Override
    public int basicAt(int position) {
        return t.basic[position];
    }

    @Override
    public SparseVector inverseRow(int position) {
        t.factor.solveLeaving(position, t.inverseRow);
        return t.inverseRow;
    }

    @Override
    public void mark() {
        t.factorizeAfter(UPDATES_BEFORE_PROBES);
        if (bookmark == null) {
            bookmark = new Bookmark(t, method.dual.pricing);
        }
        bookmark.save();
        markedBound = method.bound;
    }

    @Override
    public Outcome probe(int column, double lower, double upper, double cutoff, int pivots) {
        probed = column;
        probedLower = program.lower[column];
        probedUpper = program.upper[column];
        limit(column, lower, upper);
        if (t.state[column] != Tableau.BASIC) {
            return Outcome.FAILED;
        }
        return method.probe(markedBound, cutoff / program.costUnit, pivots);
    }

    @Override
    public double estimate() {
        return program.costUnit * method.dual.objective;
    }

    @Override
    public void rollBack() {
        if (bookmark == null) {
            throw new IllegalStateException("no optimum is marked");
        }
        limit(probed, probedLower, probedUpper);
        bookmark.restore(method.tolerance());
        method.bound = markedBound;
    }

    @Override
    public long pivots() {
        return earlierPivots + method.pivots();
    }
}
