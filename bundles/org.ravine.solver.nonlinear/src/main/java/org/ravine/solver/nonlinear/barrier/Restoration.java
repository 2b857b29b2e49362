package org.ravine.solver.nonlinear.barrier;

import java.util.Arrays;
import java.util.Optional;
import org.ravine.api.Monitor;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.nonlinear.barrier.BarrierMethod.End;

/** What the same barrier method does on the {@link Elastic} form of a program, when it is stuck on the program. */
final class Restoration {
    private static final double PRICE = 1000;

    /** A least violation below this is the rounding of 0. */
    private static final double FEASIBLE = 1e-7;

    private static final double[] PRICES = {1e2, 1e4, 1e6, 1e8};

    private final Elastic elastic;
    private final NewtonEquations equations;
    private final BarrierMethod.Guide guide;

    /**
     * The violation must fall to this share, which shrinks with each restoration, so that they do not come in droves.
     */
    private double enough = 0.9;

    /** The guide is that of the given program. It is shown every iterate. */
    Restoration(Program program, BarrierMethod.Guide guide, Monitor monitor) {
        this.guide = guide;
        elastic = new Elastic(program);
        equations = new NewtonEquations(elastic, monitor);
    }

    /**
     * Forgets the objective, and lowers the violation until the filter admits the point. If that ends the run, it is at
     * the least violation.
     */
    Optional<End> restore(Iterate at, double mu, Filter filter) {
        Optional<End> end = retreat(at, mu, filter, enough);
        enough = Math.max(1e-2, enough / 2);
        return end;
    }

    private Optional<End> retreat(Iterate at, double mu, Filter filter, double share) {
        double ownMu = Math.max(mu, Vectors.largest(at.c));
        Iterate start = elastic.startAt(at, 0, PRICE, ownMu);
        End end = new BarrierMethod(start, ownMu, equations, new Retreat(at, mu, filter, share)).run();
        if (!at.evaluate() || !at.differentiate()) {
            return Optional.of(End.STALLED);
        } else if (end != End.DONE) {
            return Optional.of(end == End.STALLED && !isFeasible(at) ? End.VIOLATED : end);
        }
        Arrays.fill(at.y, 0);
        at.centre(mu, PRICE);
        at.restrainMultipliers(mu);
        return Optional.empty();
    }

    /** Lowers the violation as far as it goes, and ends the run unless that is to 0. */
    Optional<End> exhaust(Iterate at, double mu) {
        if (isFeasible(at)) {
            return Optional.empty();
        }
        double share = Math.min(1, 10 * FEASIBLE / at.violation());
        return retreat(at, mu, new Filter(), share).filter(end -> end == End.VIOLATED || end == End.EXHAUSTED);
    }

    /**
     * Minimizes the objective with a price on violation, which rises until none is left. The multipliers cannot exceed
     * the price, so this works where the feasible set has no interior, as with x y = 0 for nonnegative x and y.
     */
    End penalize(Iterate at, double mu) {
        double before = Double.POSITIVE_INFINITY;
        for (double price : PRICES) {
            double[] anchor = at.v.clone();
            End end = new BarrierMethod(elastic.startAt(at, 1, price, mu), mu, equations, new Penalty(at)).run();
            if (end == End.DIVERGED && !isFeasible(at)) {
                System.arraycopy(anchor, 0, at.v, 0, anchor.length);
                at.evaluate();
                continue;
            }
            at.evaluate();
            at.differentiate();
            if (end == End.EXHAUSTED || end == End.STALE || isFeasible(at)) {
                return end;
            } else if (at.violation() > 0.99 * before) {
                break;
            }
            before = at.violation();
        }
        return End.VIOLATED;
    }

    private static boolean isFeasible(Iterate at) {
        return at.infeasibility() <= FEASIBLE;
    }

    private final class Retreat extends ElasticGuide {
        private final double outerMu;
        private final Filter filter;
        private final double goal;

        Retreat(Iterate outer, double outerMu, Filter filter, double share) {
            super(elastic, outer);
            this.outerMu = outerMu;
            this.filter = filter;
            goal = share * outer.violation();
        }

        @Override
        public Optional<End> visit(Iterate at, double error) {
            follow(at);
            boolean isLess = outer.violation() <= goal;
            if (isLess && filter.admits(Filter.Merit.of(outer, outerMu))) {
                return Optional.of(End.DONE);
            } else if (isLess && error <= FEASIBLE && isFeasible(outer)) {
                filter.clear(); // it bars a feasible point
                return Optional.of(End.DONE);
            }
            return guide.visit(outer, Double.NaN)
                    .or(() -> error <= FEASIBLE / 10 ? Optional.of(End.STALLED) : Optional.empty());
        }

        @Override
        public boolean isContent(Iterate at) {
            return false;
        }
    }

    private final class Penalty extends ElasticGuide {
        Penalty(Iterate outer) {
            super(elastic, outer);
        }

        @Override
        public Optional<End> visit(Iterate at, double error) {
            follow(at);
            return guide.visit(outer, error);
        }

        @Override
        public boolean isContent(Iterate at) {
            return !isFeasible(outer) || guide.isContent(outer);
        }
    }
}
