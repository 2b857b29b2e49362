package org.ravine.model.algebra;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.ravine.api.NonlinearTerms;
import org.ravine.model.algebra.Tape.Curve;
import org.ravine.model.algebra.Tape.Step;

/**
 * Sweeps a tape at one point. Zero times an infinite slope is 0 only where that is certain, and otherwise NaN: a
 * gradient of 0 for sqrt(x) sqrt(y) at the origin would pass that point off as a maximum.
 */
final class TapeEvaluator implements NonlinearTerms.Evaluator {
    /** Three first and three second derivatives. */
    private static final int PARTIALS = 6;

    private final Tape tape;
    private final Step[] steps;
    private final double[] values;
    private final double[] adjoints;
    private final double[] partials;
    private final double[] gradients;

    /** For each node, whether it is constant near the point. */
    private final boolean[] isFlat;

    private boolean isDifferentiated;

    TapeEvaluator(Tape tape) {
        this.tape = tape;
        steps = tape.steps.toArray(new Step[0]);
        values = new double[steps.length];
        adjoints = new double[steps.length];
        partials = new double[PARTIALS * steps.length];
        gradients = new double[tape.gradientSize];
        isFlat = new boolean[steps.length];
    }

    @Override
    public double evaluate(double[] x, double[] rows) {
        for (int node = 0; node < steps.length; node++) {
            Step step = steps[node];
            Elementary function = step.function();
            double value = step.isVariable() ? x[step.support()[0]] : step.constant();
            if (function != null) {
                value = function.value(operand(step, 0), operand(step, 1), operand(step, 2));
            }
            for (int k = 0; k < step.weights().length; k++) {
                value += step.weights()[k] * values[step.operands()[k]];
            }
            values[node] = Double.isFinite(value) ? value : Double.NaN;
        }
        for (int i = 0; i < tape.rows.length; i++) {
            rows[i] = tape.rows[i] < 0 ? 0 : values[tape.rows[i]];
        }
        isDifferentiated = false;
        return values[tape.objective];
    }

    private double operand(Step step, int k) {
        return k < step.operands().length ? values[step.operands()[k]] : 0;
    }

    private double partial(int node, int k) {
        return steps[node].function() == null ? steps[node].weights()[k] : partials[PARTIALS * node + k];
    }

    /** Whether a node changes through an operand. The branch that a selection drops may be undefined. */
    private boolean depends(int node, int k) {
        Elementary function = steps[node].function();
        return !isFlat[steps[node].operands()[k]] && (function == null || !function.selects() || partial(node, k) != 0);
    }

    /** Where a is 0 and has a finite gradient, that of a b is b grad a, however steep b is. Likewise for a / b. */
    private boolean isMuted(int node, int k) {
        Step step = steps[node];
        return (step.function() == Elementary.TIMES || step.function() == Elementary.DIVIDE)
                && partial(node, k) == 0
                && hasOnly(steps[step.operands()[1 - k]], Double::isFinite);
    }

    private boolean hasOnly(Step step, DoublePredicate slope) {
        for (int p = 0; p < step.support().length; p++) {
            if (!slope.test(gradients[step.at() + p])) {
                return false;
            }
        }
        return true;
    }

    private void sweepForward() {
        if (isDifferentiated) {
            return;
        }
        Arrays.fill(gradients, 0);
        for (int node = 0; node < steps.length; node++) {
            Step step = steps[node];
            Elementary function = step.function();
            if (function != null) {
                function.differentiate(operand(step, 0), operand(step, 1), values[node], partials, PARTIALS * node);
            } else if (step.isVariable()) {
                gradients[step.at()] = 1;
            }
            isFlat[node] = !step.isVariable();
            for (int k = 0; k < step.operands().length; k++) {
                if (depends(node, k)) {
                    isFlat[node] = false;
                    addGradient(step, k, partial(node, k), isMuted(node, k));
                }
            }
        }
        isDifferentiated = true;
    }

    private void addGradient(Step step, int k, double partial, boolean isMuted) {
        int from = steps[step.operands()[k]].at();
        int[] places = step.places()[k];
        for (int p = 0; !isMuted && p < places.length; p++) {
            gradients[step.at() + places[p]] += partial * gradients[from + p];
        }
    }

    @Override
    public void differentiate(double[] gradient, double[] jacobian) {
        sweepForward();
        Arrays.fill(gradient, 0);
        Step objective = steps[tape.objective];
        for (int p = 0; p < objective.support().length; p++) {
            gradient[objective.support()[p]] = gradients[objective.at() + p];
        }
        for (int i = 0; i < tape.rows.length; i++) {
            int[] places = tape.jacobianPlaces[i];
            for (int p = 0; p < places.length; p++) {
                jacobian[places[p]] = gradients[steps[tape.rows[i]].at() + p];
            }
        }
    }

    @Override
    public void hessian(double weight, double[] multipliers, double[] hessian) {
        sweepForward();
        Arrays.fill(adjoints, 0);
        adjoints[tape.objective] = weight;
        for (int i = 0; i < tape.rows.length; i++) {
            if (tape.rows[i] >= 0) {
                adjoints[tape.rows[i]] += multipliers[i];
            }
        }
        for (int node = steps.length - 1; node >= 0; node--) {
            int[] operands = steps[node].operands();
            for (int k = 0; adjoints[node] != 0 && k < operands.length; k++) {
                adjoints[operands[k]] += depends(node, k) ? adjoints[node] * partial(node, k) : 0;
            }
        }
        Arrays.fill(hessian, 0);
        for (Curve curve : tape.curves) {
            if (adjoints[curve.node()] != 0 && !vanishes(curve)) {
                addOuterProduct(curve, hessian);
            }
        }
    }

    /** The infinite curvature of u^1.5 at 0 counts for nothing if u is flat there, or has no slope. */
    private boolean vanishes(Curve curve) {
        int[] operands = steps[curve.node()].operands();
        return isFlat[operands[curve.i()]]
                || isFlat[operands[curve.j()]]
                || (curve.i() == curve.j()
                        && Double.isFinite(partial(curve.node(), curve.i()))
                        && hasOnly(steps[operands[curve.i()]], slope -> slope == 0));
    }

    /** A mixed derivative adds both uv' and vu', which meet on the diagonal. */
    private void addOuterProduct(Curve curve, double[] hessian) {
        int node = curve.node();
        double factor = adjoints[node] * partials[PARTIALS * node + 3 + curve.i() + curve.j()];
        Step left = steps[steps[node].operands()[curve.i()]];
        Step right = steps[steps[node].operands()[curve.j()]];
        boolean isMixed = curve.i() != curve.j();
        int k = 0;
        for (int p = 0; p < left.support().length; p++) {
            double scaled = factor * gradients[left.at() + p];
            for (int q = 0, end = isMixed ? right.support().length : p + 1; q < end; q++) {
                double twice = isMixed && left.support()[p] == right.support()[q] ? 2 : 1;
                hessian[curve.places()[k++]] += twice * scaled * gradients[right.at() + q];
            }
        }
    }
}
