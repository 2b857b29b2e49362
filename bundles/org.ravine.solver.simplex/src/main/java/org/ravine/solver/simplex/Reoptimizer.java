package org.ravine.solver.simplex;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.lu.SparseLines;
import org.ravine.linalg.relaxation.Relaxation.Outcome;

/**
 * The dual simplex method for the short re-solves of a search, on one set of rows. Where a {@link Session} recomputes
 * all before it trusts a basis, this passes over the matrix once at each end, and lets a {@link DualProof} judge.
 */
final class Reoptimizer {
    private static final int MAX_ROUNDS = 8;

    /** The pivots between two tries to prove that the cutoff is reached. */
    private static final int PATIENCE = 8;

    final Tableau t;
    final DualSimplex dual;
    final DualProof proof;

    double bound;
    double[] ray = new double[0];

    /** Whether the reduced costs of all that can move belong to the basis and the true costs. */
    boolean priced;

    /** Whether the basis owes nothing to an optimum, so that its prices may need a phase 1. */
    boolean cold;

    private final Monitor monitor;
    private final double[] scratch;
    private @Nullable PrimalSimplex primal;
    private Control control;
    private long earlierPivots;

    Reoptimizer(Program program, Monitor monitor) {
        this.monitor = monitor;
        t = new Tableau(program, monitor);
        dual = new DualSimplex(t);
        proof = new DualProof(t);
        scratch = new double[program.variables];
        control = new Control(monitor, 0, Repricing.NONE);
        // Integer columns cannot be scaled. One with a big entry must not carry a real amount within its tolerance.
        SparseLines lines = program.byColumns;
        for (int j = 0; j < program.columns; j++) {
            double largest = 1;
            for (int k = lines.start[j]; k < lines.end[j]; k++) {
                largest = Math.max(largest, Math.abs(lines.value[k]));
            }
            dual.pricing.share[j] = Math.max(1e-5, 1 / largest);
        }
    }

    long pivots() {
        return earlierPivots + control.iterations;
    }

    double tolerance() {
        return control.tolerance;
    }

    private void begin(int pivots) {
        earlierPivots = pivots();
        control = new Control(monitor, pivots, Repricing.NONE);
    }

    Outcome solve(double cutoff, int pivots) {
        begin(pivots);
        t.products.skipFixed();
        Outcome outcome = Outcome.FAILED;
        try {
            outcome = conclude(cutoff);
        } catch (CancellationException e) {
            outcome = interrupted(e, pivots);
        } finally {
            priced = outcome == Outcome.OPTIMAL;
            if (!priced) {
                t.restore();
            }
        }
        return outcome;
    }

    private Outcome interrupted(CancellationException cause, int pivots) {
        if (monitor.shouldStop()) {
            throw cause;
        }
        return control.iterations >= pivots ? Outcome.UNFINISHED : Outcome.FAILED;
    }

    private Outcome conclude(double cutoff) {
        for (int round = 0; round < MAX_ROUNDS; round++) {
            prepare(round > 1);
            Outcome outcome = iterate(cutoff, false);
            if (outcome != Outcome.OPTIMAL) {
                return outcome;
            }
            System.arraycopy(t.program.cost, 0, t.cost, 0, t.cost.length);
            bound = proof.bound(t.d);
            double value = Vectors.dot(t.cost, t.x);
            double gain = t.worstGain();
            if (bound >= cutoff) {
                return Outcome.CUT_OFF;
            } else if (gain > DualProof.TOLERANCE) {
                Solution verdict = runPrimal(control.tolerance);
                if (verdict != null && isProven(verdict)) {
                    return verdict.status() == Status.UNBOUNDED ? Outcome.UNBOUNDED : Outcome.INFEASIBLE;
                }
            } else if (Math.abs(value - bound) <= 1e-7 * (1 + Math.abs(value))) {
                return Outcome.OPTIMAL;
            } else if (round > 1) {
                bound = proof.bound(t.d, 1); // no pivot has mended it, so it is the rounding of this basis
                return Outcome.OPTIMAL;
            } else if (gain > DualProof.NOISE) {
                runPrimal(DualProof.NOISE); // a slight gain over a long range
            }
            t.restore();
            control.calm();
            priced = false;
        }
        return Outcome.FAILED;
    }

    /** Makes the basis dual feasible, and computes its plan. */
    private void prepare(boolean afresh) {
        if (afresh || !t.isFactorized() || t.factor.isWorn()) {
            t.factorizeAfter(0);
            priced = false;
        }
        if (!priced) {
            proof.bound(t.d);
        }
        if (cold) {
            cold = false;
            t.computePrices(true);
            dual.findFeasiblePrices(control);
            t.computePrices(true);
        }
        dual.adopt(control);
        dual.objective = Vectors.dot(t.program.cost, t.x);
    }

    /** Takes dual steps until the plan is feasible, or is proven useless. */
    private Outcome iterate(double cutoff, boolean probing) {
        long nextProof = 0;
        boolean fresh = false;
        while (true) {
            if (dual.objective >= cutoff && control.iterations >= nextProof) {
                bound = proof.bound(scratch);
                if (bound >= cutoff) {
                    return Outcome.CUT_OFF;
                }
                nextProof = control.iterations + PATIENCE + control.iterations / 4;
            }
            int p = dual.pricing.choose();
            if (p == Candidates.NONE) {
                return Outcome.OPTIMAL;
            }
            double excess = t.excess(t.basic[p]);
            int q = dual.ratioTest.choose(excess, t.leastPivot(), control.tolerance);
            if (q == Candidates.NONE
                    && proof.refutes(t.inverseRow, Math.signum(excess) / dual.pricing.share[t.basic[p]])) {
                return Outcome.INFEASIBLE;
            } else if (q == Candidates.NONE && fresh) {
                q = dual.ratioTest.choose(excess, t.pivotFloor, control.tolerance);
            }
            if (q != Candidates.NONE && t.confirmsPivot(q, p)) {
                control.count();
                dual.step(control, q, p, excess > 0);
                fresh = (probing ? t.factor.isFull() : t.factor.isWorn()) && dual.refresh(control, 0);
            } else if (!fresh) {
                fresh = dual.refresh(control, 0);
            } else if (Math.abs(excess) < 1e-6) {
                dual.pricing.excuse(p); // the bound stays valid, and plans are checked by the caller
            } else {
                return Outcome.FAILED;
            }
        }
    }

    /** Mends the reduced costs that shifted costs have hidden. */
    private @Nullable Solution runPrimal(double tolerance) {
        if (primal == null) {
            primal = new PrimalSimplex(t);
        }
        double usual = control.tolerance;
        control.tolerance = tolerance;
        Solution verdict = primal.run(control);
        control.tolerance = usual;
        return verdict;
    }

    private boolean isProven(Solution verdict) {
        if (verdict.status() == Status.UNBOUNDED) {
            ray = verdict.ray().orElseThrow().toArray();
            return true;
        }
        System.arraycopy(verdict.farkas().orElseThrow().toArray(), 0, proof.y, 0, proof.y.length);
        return proof.refutes();
    }

    /** Goes on from an optimum whose basic variables have new bounds. */
    Outcome probe(double value, double cutoff, int pivots) {
        begin(pivots);
        dual.objective = value;
        dual.pricing.reset(control.tolerance);
        try {
            return iterate(cutoff, true);
        } catch (CancellationException e) {
            return interrupted(e, pivots);
        } finally {
            System.arraycopy(t.program.cost, 0, t.cost, 0, t.cost.length);
        }
    }
}
