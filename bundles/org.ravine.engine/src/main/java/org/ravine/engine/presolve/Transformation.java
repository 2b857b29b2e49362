package org.ravine.engine.presolve;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ravine.api.Problem;
import org.ravine.api.Solution;

/** An equivalent problem, with the way back to the one that it was made from. */
public interface Transformation {
    /** The problem to solve. Its objective has the same sense and the same values as the original's. */
    Problem problem();

    /** The same claim about the original, with all its evidence translated. */
    Solution restore(Solution solution);

    /** The problem itself. */
    static Transformation none(Problem problem) {
        return of(problem, UnaryOperator.identity());
    }

    /** This transformation, and then another of its result. */
    default Transformation then(Function<Problem, Transformation> step) {
        Transformation next = step.apply(problem());
        return of(next.problem(), solution -> restore(next.restore(solution)));
    }

    private static Transformation of(Problem problem, UnaryOperator<Solution> wayBack) {
        return new Transformation() {
            @Override
            public Problem problem() {
                return problem;
            }

            @Override
            public Solution restore(Solution solution) {
                return wayBack.apply(solution);
            }
        };
    }
}
