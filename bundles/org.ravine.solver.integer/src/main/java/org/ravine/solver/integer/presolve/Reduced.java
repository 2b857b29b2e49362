package org.ravine.solver.integer.presolve;

import java.util.function.UnaryOperator;
import org.ravine.solver.integer.model.Model;

/**
 * A model that stands for the user's problem.
 *
 * @param restore makes a plan of the user's problem from one of the model
 */
public record Reduced(Model model, UnaryOperator<double[]> restore) {
    /** The user's own model. */
    public static Reduced whole(Model model) {
        return new Reduced(model, UnaryOperator.identity());
    }

    /** The same way back, from a part of the model that has the same columns. */
    public Reduced with(Model part) {
        return new Reduced(part, restore);
    }

    Reduced then(Model smaller, UnaryOperator<double[]> step) {
        UnaryOperator<double[]> rest = restore; // so that the way back does not keep this model alive
        return new Reduced(smaller, x -> rest.apply(step.apply(x)));
    }
}
