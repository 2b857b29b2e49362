package org.ravine.solver.interior;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.ravine.api.InputException;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.linalg.newton.Means;
import org.ravine.path.Program;
import org.ravine.solver.interior.affine.AffineScaling;
import org.ravine.solver.interior.affine.Combined;
import org.ravine.solver.interior.cone.ConeOptions;
import org.ravine.solver.interior.cone.Embedding;
import org.ravine.solver.interior.cone.MonteiroAdler;
import org.ravine.solver.interior.cone.PathStep;
import org.ravine.solver.interior.cone.PotentialReduction;
import org.ravine.solver.interior.cone.SelfDual;
import org.ravine.solver.interior.form.Iteration;
import org.ravine.solver.interior.form.Pair;
import org.ravine.solver.interior.form.Side;
import org.ravine.solver.interior.form.StandardForm;
import org.ravine.solver.interior.form.Standardization;
import org.ravine.solver.interior.form.Tableau;
import org.ravine.solver.interior.form.Watch;

/** Gives each of the lectures' methods its start, and runs it. */
final class Lectures {
    /** Affine scaling weighs the objective against the residual by their units. In small ones, feasibility leads. */
    private static final double AFFINE_UNIT = 1e-3;

    /** A start should lie beyond the solution. It is this many times the guess. */
    private static final double AFFINE_REACH = 10;

    /**
     * In place of the lectures' 2^(2L), which no double can carry: each is tried if the one before cut the solution
     * off.
     */
    private static final double[] REACHES = {1e3, 1e5, 1e7};

    private final Program program;
    private final Options options;
    private final Means means;
    private final int iterations;

    /** Makes a side of a program. */
    @FunctionalInterface
    interface Sides {
        Side of(StandardForm form, Pair pair, Means means);
    }

    Lectures(Problem problem, Options options, Means means, int iterations) {
        program = Program.of(problem);
        this.options = options;
        this.means = means;
        this.iterations = iterations;
    }

    Solution solve(String method) {
        Sides sides = method.endsWith("-dual") ? Side::dual : Side::primal;
        return switch (method) {
            case "affine-primal", "affine-dual" -> fromAnywhere(sides, side -> new AffineScaling(side, options));
            case "combined" -> fromAnywhere(sides, side -> new Combined(side, options));
            case "central-primal", "central-dual" ->
                fromCentre(e -> new PathStep(sides.of(e.form(), e.pair(), means), false, options));
            case "skewed-primal", "skewed-dual" ->
                extended(MonteiroAdler::new, e -> new PathStep(sides.of(e.form(), e.pair(), means), true, options));
            case "potential-reduction" -> fromCentre(e -> new PotentialReduction(e.form(), e.pair(), options, means));
            default -> throw new InputException("the solver interior has no method '" + method + "'");
        };
    }

    private Solution fromAnywhere(Sides sides, Function<Side, Iteration> method) {
        Standardization standard = new Standardization(program, AFFINE_UNIT, means);
        Side side = sides.of(standard.form(), standard.guess().times(AFFINE_REACH), means);
        return watch(standard).run(method.apply(side));
    }

    private Solution fromCentre(Function<Embedding, Iteration> method) {
        if (!options.get(ConeOptions.EMBEDDING).equals("self-dual")) {
            return extended(MonteiroAdler::central, method);
        }
        Standardization standard = new Standardization(program, 1, means);
        Embedding embedding = new SelfDual(standard.form(), Tableau.full(standard.form(), means.monitor()));
        return watch(standard).run(embedding.through(method.apply(embedding)));
    }

    private Solution extended(
            BiFunction<StandardForm, Pair, Embedding> extension, Function<Embedding, Iteration> method) {
        Standardization standard = new Standardization(program, 1, means);
        Watch watch = watch(standard);
        for (int k = 0; ; k++) {
            Embedding embedding =
                    extension.apply(standard.form(), standard.guess().times(REACHES[k]));
            Solution end = watch.run(embedding.through(method.apply(embedding)));
            if (end.status() != Status.IMPRECISE || !embedding.isTooTight() || k == REACHES.length - 1) {
                return end;
            }
        }
    }

    private Watch watch(Standardization standard) {
        return new Watch(program, standard, iterations, means.monitor());
    }
}
