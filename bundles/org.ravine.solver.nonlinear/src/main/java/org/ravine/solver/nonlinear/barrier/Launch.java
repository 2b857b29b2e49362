package org.ravine.solver.nonlinear.barrier;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ravine.api.InputException;
import org.ravine.linalg.smooth.Box;
import org.ravine.linalg.smooth.Functions;
import org.ravine.solver.nonlinear.common.Starts;

/** Makes the plans that runs begin from: strictly within the box, and with functions and slopes that are defined. */
final class Launch {
    private static final int DRAWS = 20;
    private static final double SOAR = 1e4;

    /** A box that is wider than this, for the size of the start, has bounds that say nothing of where to look. */
    private static final double WIDE = 1e3;

    private final Functions functions;
    private final Box box;
    private final SplittableRandom random;

    Launch(Functions functions, Box box, long seed) {
        this.functions = functions;
        this.box = box;
        random = new SplittableRandom(seed);
    }

    /**
     * The model's own start. If it has none, a plan near 0 where no two variables are alike: a symmetric model would
     * keep equal ones equal for ever.
     *
     * @throws InputException if a function is undefined there
     */
    double[] first(double push) {
        double[] given = Starts.of(functions.problem());
        Arrays.setAll(given, j -> box.clamp(j, given[j]));
        Optional<double[]> plain = near(given, push);
        if (functions.problem().start().isEmpty()) {
            plain = plain.map(plan -> around(plan, push / 2, push / 2).orElse(plan));
        }
        return plain.orElseGet(() -> {
            Starts.requireDefined(functions, given, false);
            // Values without slopes, as those of a distance at 0, call only for a nudge.
            return around(given, 1e-4, 1e-8).orElseGet(() -> {
                double[] inner = inside(given, push);
                Starts.requireDefined(functions, inner, true);
                return inner;
            });
        });
    }

    /** The push from the bounds is weakened if it leads out of the functions' domain, or far up their sides. */
    Optional<double[]> near(double[] plan, double push) {
        double[] before = values(plan);
        Optional<double[]> found = Optional.empty();
        for (double share = 1; share > 1e-7; share /= 100) {
            found = usable(inside(plan, share * push));
            if (found.filter(pushed -> !soar(before, values(pushed))).isPresent()) {
                break;
            }
        }
        return found;
    }

    /** The rows, and then the objective. */
    private double[] values(double[] plan) {
        double[] rows = new double[functions.rows()];
        double objective = functions.evaluate(plan, rows);
        return DoubleStream.concat(Arrays.stream(rows), DoubleStream.of(objective))
                .toArray();
    }

    private boolean soar(double[] before, double[] after) {
        return IntStream.range(0, before.length)
                .filter(i -> i == functions.rows() || !functions.isLinear(i))
                .anyMatch(i -> before[i] != 0 && Math.abs(after[i]) > SOAR * Math.abs(before[i]));
    }

    /** A plan where each variable is within a share of its size from the given one. */
    Optional<double[]> around(double[] centre, double share, double push) {
        Optional<double[]> found = Optional.empty();
        for (int draw = 0; draw < DRAWS && found.isEmpty(); draw++) {
            double[] plan = new double[centre.length];
            Arrays.setAll(plan, j -> drawn(j, centre[j], share * Math.max(1, Math.abs(centre[j]))));
            found = usable(inside(plan, push));
        }
        return found;
    }

    /** A plan anywhere in the box. Where that is too wide, the reach is drawn too: 1 to 30 times the start's size. */
    Optional<double[]> anywhere(double[] start, double push) {
        Optional<double[]> found = Optional.empty();
        for (int draw = 0; draw < DRAWS && found.isEmpty(); draw++) {
            double share = StrictMath.pow(30, random.nextDouble());
            double[] plan = new double[start.length];
            for (int j = 0; j < plan.length; j++) {
                double size = Math.max(1, Math.abs(start[j]));
                double width = box.upper(j) - box.lower(j);
                plan[j] = drawn(j, start[j], width <= WIDE * size ? width : share * size);
            }
            found = usable(inside(plan, push));
        }
        return found;
    }

    private double drawn(int column, double centre, double reach) {
        double from = box.clamp(column, centre - reach);
        return from + random.nextDouble() * (box.clamp(column, centre + reach) - from);
    }

    private double[] inside(double[] plan, double push) {
        double[] inner = new double[plan.length];
        Arrays.setAll(inner, j -> StandardForm.inside(plan[j], box.lower(j), box.upper(j), push));
        return inner;
    }

    private Optional<double[]> usable(double[] plan) {
        try {
            Starts.requireDefined(functions, plan, true);
            return Optional.of(plan);
        } catch (InputException undefined) {
            return Optional.empty();
        }
    }
}
