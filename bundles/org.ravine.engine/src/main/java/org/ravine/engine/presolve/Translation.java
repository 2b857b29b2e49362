package org.ravine.engine.presolve;

import java.util.function.UnaryOperator;
import org.ravine.api.Solution;
import org.ravine.api.Values;

/** How each kind of evidence is carried from one problem to another. */
record Translation(
        UnaryOperator<Values> plan,
        UnaryOperator<Values> duals,
        UnaryOperator<Values> ray,
        UnaryOperator<Values> farkas) {
    Solution applyTo(Solution given) {
        Solution result = given.plan().map(plan).map(given::withPlan).orElse(given);
        result = given.duals().map(duals).map(result::withDuals).orElse(result);
        result = given.ray().map(ray).map(result::withRay).orElse(result);
        return given.farkas().map(farkas).map(result::withFarkas).orElse(result);
    }
}
