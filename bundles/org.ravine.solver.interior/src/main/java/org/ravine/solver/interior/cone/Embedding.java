package org.ravine.solver.interior.cone;

import org.ravine.solver.interior.form.Iteration;
import org.ravine.solver.interior.form.Pair;
import org.ravine.solver.interior.form.StandardForm;

/** A larger program with a known pair inside its feasible set, whose solution answers the given one. */
public interface Embedding {
    StandardForm form();

    /** That pair, which a method then moves. */
    Pair pair();

    /** What the pair says now about the given program. */
    Pair restored();

    /** Whether the pair is heading for a solution that the embedding itself has cut short. */
    default boolean isTooTight() {
        return false;
    }

    /** A method on this program, seen as one on the given program. */
    default Iteration through(Iteration method) {
        return new Iteration() {
            @Override
            public boolean step() {
                return !isTooTight() && method.step();
            }

            @Override
            public Pair pair() {
                return restored();
            }

            @Override
            public int patience() {
                return method.patience();
            }
        };
    }
}
