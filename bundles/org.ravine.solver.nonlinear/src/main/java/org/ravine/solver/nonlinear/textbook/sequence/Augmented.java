package org.ravine.solver.nonlinear.textbook.sequence;

import java.util.List;
import java.util.function.Function;
import org.ravine.solver.nonlinear.textbook.core.Bounds;
import org.ravine.solver.nonlinear.textbook.core.Constraint;
import org.ravine.solver.nonlinear.textbook.core.Multipliers;
import org.ravine.solver.nonlinear.textbook.core.Program;
import org.ravine.solver.nonlinear.textbook.core.Surface;

/** The function of one stage: the objective, and a term for each of some constraints. */
final class Augmented implements Surface {
    private final Program program;
    private final Bounds box;
    private final List<Constraint> constraints;
    private final List<Term> terms;

    Augmented(Program program, Bounds box, List<Constraint> constraints, Function<Constraint, Term> term) {
        this.program = program;
        this.box = box;
        this.constraints = constraints;
        terms = constraints.stream().map(term).toList();
    }

    @Override
    public Bounds box() {
        return box;
    }

    @Override
    public double value(double[] x) {
        Program.Point at = program.at(x);
        double sum = at.objective();
        for (int i = 0; i < terms.size(); i++) {
            double t = at.value(constraints.get(i));
            sum += Double.isFinite(t) ? terms.get(i).value().applyAsDouble(t) : t;
        }
        return Double.isFinite(sum) ? sum : Double.POSITIVE_INFINITY;
    }

    private double slope(Program.Point at, int i) {
        return terms.get(i).slope().applyAsDouble(at.value(constraints.get(i)));
    }

    private double curvature(Program.Point at, int i) {
        return terms.get(i).curvature().applyAsDouble(at.value(constraints.get(i)));
    }

    @Override
    public double[] gradient(double[] x) {
        Program.Point at = program.at(x);
        double[] g = at.gradient().clone();
        for (int i = 0; i < terms.size(); i++) {
            at.normal(constraints.get(i)).addTo(g, slope(at, i));
        }
        return g;
    }

    @Override
    public double[][] hessian(double[] x) {
        Program.Point at = program.at(x);
        double[] byRows = new double[program.problem().rows()];
        for (int i = 0; i < terms.size(); i++) {
            Constraint c = constraints.get(i);
            if (c.isRow()) {
                byRows[c.index()] += c.sign() * slope(at, i);
            }
        }
        double[][] h = at.hessian(1, byRows);
        for (int i = 0; i < terms.size(); i++) {
            program.poll();
            at.normal(constraints.get(i)).addSquareTo(h, curvature(at, i));
        }
        return h;
    }

    /**
     * The multipliers are the slopes of the terms at the minimum. Those terms are so steep that rounding x spoils
     * their slopes, so each is taken to first order at x + rest, where the minimum truly is.
     */
    Multipliers multipliers(Program.Point at, double[] rest) {
        Multipliers multipliers = new Multipliers(program, at);
        for (int i = 0; i < terms.size(); i++) {
            Constraint c = constraints.get(i);
            double curvature = curvature(at, i);
            double lambda = slope(at, i)
                    + (curvature == 0 ? 0 : curvature * at.normal(c).dot(rest));
            multipliers.add(c, c.isEquality() ? lambda : Math.max(0, lambda));
        }
        return multipliers;
    }
}
