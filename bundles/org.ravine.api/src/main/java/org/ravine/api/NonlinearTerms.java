package org.ravine.api;

import java.util.Collections;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The terms f(x) of the objective and g(x) of the rows that are neither linear nor in the Hessian,
 * with exact sparse derivatives. Implementations are immutable.
 */
@ConsumerType
public interface NonlinearTerms {
    /** Where the Jacobian of g can be nonzero; the values of this matrix mean nothing. */
    SparseMatrix jacobianPattern();

    /** Where the lower triangle of the Lagrangian's Hessian can be nonzero. */
    SparseMatrix hessianPattern();

    /** A new evaluator, for one thread. */
    Evaluator evaluator();

    /**
     * What is proven about f and each row's g while the variables stay within some bounds, which may be infinite. The
     * engine takes this on trust, and calls a local optimum global on the strength of it. By default nothing is proven.
     * Where the evaluator gives a finite gradient of a function with a known shape, that tangent must bound the
     * function within those bounds, also at a kink.
     *
     * @throws java.util.concurrent.CancellationException if the monitor stops it
     */
    default Shapes shapes(Values lower, Values upper, Monitor monitor) {
        return new Shapes(Shape.UNKNOWN, Collections.nCopies(jacobianPattern().rows(), Shape.UNKNOWN));
    }

    /** How a function bends. All but {@link #UNKNOWN} also say that the set where it is defined is convex. */
    enum Shape {
        AFFINE,
        CONVEX,
        CONCAVE,
        UNKNOWN
    }

    /** The shape of f, and of g in each row. */
    record Shapes(Shape objective, List<Shape> rows) {
        public Shapes {
            rows = List.copyOf(rows);
        }
    }

    /** Evaluates at one point at a time. Where a function is undefined, its value is NaN. */
    @ConsumerType
    interface Evaluator {
        /** Moves to x, stores g(x) in {@code rows} and returns f(x). */
        double evaluate(double[] x, double[] rows);

        /** Stores the gradient of f, and the Jacobian of g in the order of its pattern. */
        void differentiate(double[] gradient, double[] jacobian);

        /** Stores the Hessian of {@code weight f + multipliers'g} in the order of its pattern. */
        void hessian(double weight, double[] multipliers, double[] hessian);
    }
}
