package org.ravine.solver.nonlinear.barrier;

import java.util.Optional;
import org.ravine.solver.nonlinear.barrier.BarrierMethod.End;

/** Guides a run on an {@link Elastic} program, which has no need of restoration: p and n can always be set anew. */
abstract class ElasticGuide implements BarrierMethod.Guide {
    private final Elastic elastic;

    /** The iterate of the inner program that follows the run. */
    final Iterate outer;

    ElasticGuide(Elastic elastic, Iterate outer) {
        this.elastic = elastic;
        this.outer = outer;
    }

    /**
     * Gives {@link #outer} the unknowns and multipliers of an elastic iterate, and the values and the Jacobian there.
     */
    final void follow(Iterate at) {
        System.arraycopy(at.v, 0, outer.v, 0, outer.v.length);
        System.arraycopy(at.y, 0, outer.y, 0, outer.y.length);
        System.arraycopy(at.zLower, 0, outer.zLower, 0, outer.v.length);
        System.arraycopy(at.zUpper, 0, outer.zUpper, 0, outer.v.length);
        outer.evaluate();
        System.arraycopy(at.jacobian, 0, outer.jacobian, 0, outer.jacobian.length);
    }

    @Override
    public final Optional<End> restore(Iterate at, double mu, Filter filter) {
        double before = at.violation();
        elastic.settle(at, mu);
        return at.violation() < before / 2 ? Optional.empty() : Optional.of(End.STALLED);
    }
}
