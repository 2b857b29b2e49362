package org.ravine.solver.nonlinear.barrier;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.ravine.api.Monitor;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.nonlinear.barrier.BarrierMethod.End;

/**
 * The way out when no step is accepted: the same barrier method forgets the objective, and lowers the violation until
 * the filter admits the point.
 */
final class Restoration {
    /** The violation must fall to this share. */
    private static final double ENOUGH = 0.9;

    /** A least violation below this is the rounding of 0. */
    private static final double FEASIBLE = 1e-7;

    private final Elastic elastic;
    private final NewtonEquations equations;
    private final Function<Iterate, Optional<End>> report;

    /** The report gets each iterate as one of the given program, and may end the run. */
    Restoration(Program program, Function<Iterate, Optional<End>> report, Monitor monitor) {
        this.report = report;
        elastic = new Elastic(program);
        equations = new NewtonEquations(elastic, monitor);
    }

    /** See {@link BarrierMethod.Guide#restore}. If the run ends, it is at the least violation. */
    Optional<End> restore(Iterate at, double mu, Filter filter) {
        double ownMu = Math.max(mu, Vectors.largest(at.c));
        Iterate start = elastic.startAt(at, ownMu);
        End end = new BarrierMethod(start, ownMu, equations, new Phase(at, mu, filter)).run();
        if (!at.evaluate() || !at.differentiate()) {
            return Optional.of(End.STALLED);
        } else if (end != End.DONE) {
            boolean isViolated = end == End.STALLED && Vectors.largest(at.c) > FEASIBLE;
            return Optional.of(isViolated ? End.VIOLATED : end);
        }
        Arrays.fill(at.y, 0);
        at.centre(mu, Elastic.PRICE);
        at.restrainMultipliers(mu);
        return Optional.empty();
    }

    /** Keeps the outer iterate at the unknowns of the inner one. */
    private final class Phase implements BarrierMethod.Guide {
        private final Iterate outer;
        private final double outerMu;
        private final Filter filter;
        private final double goal;

        Phase(Iterate outer, double outerMu, Filter filter) {
            this.outer = outer;
            this.outerMu = outerMu;
            this.filter = filter;
            goal = ENOUGH * outer.violation();
        }

        @Override
        public Optional<End> visit(Iterate at, double error) {
            System.arraycopy(at.v, 0, outer.v, 0, outer.v.length);
            outer.evaluate();
            if (outer.violation() <= goal && filter.admits(Filter.Merit.of(outer, outerMu))) {
                return Optional.of(End.DONE);
            } else if (error <= FEASIBLE && outer.violation() <= goal && Vectors.largest(outer.c) <= FEASIBLE) {
                filter.clear(); // it bars a feasible point
                return Optional.of(End.DONE);
            }
            return report.apply(outer).or(() -> Optional.of(End.STALLED)
                    .filter(end -> error <= FEASIBLE / 10));
        }

        @Override
        public boolean isContent(Iterate at) {
            return false;
        }

        @Override
        public Optional<End> restore(Iterate at, double mu, Filter ownFilter) {
            double before = at.violation();
            elastic.settle(at, mu);
            return at.violation() < ENOUGH * before ? Optional.empty() : Optional.of(End.STALLED);
        }
    }
}
