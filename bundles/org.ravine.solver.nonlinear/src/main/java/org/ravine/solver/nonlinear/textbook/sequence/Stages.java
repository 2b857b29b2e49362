package org.ravine.solver.nonlinear.textbook.sequence;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Values;
import org.ravine.solver.nonlinear.common.Starts;
import org.ravine.solver.nonlinear.textbook.algebra.Normal;
import org.ravine.solver.nonlinear.textbook.algebra.Points;
import org.ravine.solver.nonlinear.textbook.algebra.Span;
import org.ravine.solver.nonlinear.textbook.core.Bounds;
import org.ravine.solver.nonlinear.textbook.core.Constraint;
import org.ravine.solver.nonlinear.textbook.core.Halt;
import org.ravine.solver.nonlinear.textbook.core.Multipliers;
import org.ravine.solver.nonlinear.textbook.core.Parameters;
import org.ravine.solver.nonlinear.textbook.core.Program;
import org.ravine.solver.nonlinear.textbook.core.Run;
import org.ravine.solver.nonlinear.textbook.core.Surface;
import org.ravine.solver.nonlinear.textbook.descent.Descent;
import org.ravine.solver.nonlinear.textbook.descent.Descents;
import org.ravine.solver.nonlinear.textbook.descent.Newton;
import org.ravine.solver.nonlinear.textbook.feasible.Interior;

/**
 * The penalty and barrier methods. Stage k minimizes the objective plus a term for each constraint, from the minimum of
 * the stage before. The terms have the strength k, or growth^(k-1): A is the weight times that, and B the weight
 * divided by it.
 */
public final class Stages {
    private static final double STRONGEST = 1e24;

    /** The slack at which a term is levelled, relative to the size of the start and to the slack there. */
    private static final double FAR = 1e3;

    private final Run run;
    private final Program program;
    private final Descents inner;
    private final Descent descent;
    private final double growth;
    private final Chart chart;

    /** The constraints that get no term, since the inner method keeps them. */
    private final List<Constraint> kept;

    private final List<Constraint> priced;
    private final Bounds box;

    private Stages(Run run, Options options, Predicate<Constraint> isKept, Bounds box, Chart chart) {
        this.run = run;
        this.box = box;
        this.chart = chart;
        program = run.program();
        inner = Descents.inner(options);
        descent = inner.with(options);
        growth = options.get(Parameters.GROWTH);
        kept = program.region().constraints().stream().filter(isKept).toList();
        priced = program.region().constraints().stream().filter(isKept.negate()).toList();
    }

    /** Every row is penalized. The declared bounds are kept, since they often guard a function's domain. */
    public static void penalty(Run run, Options options) {
        Problem problem = run.program().problem();
        double weight = options.get(Parameters.WEIGHT);
        new Stages(run, options, c -> !c.isRow(), Bounds.declared(problem), Chart.PLAIN)
                .follow(
                        Starts.offBoundsIfNeedBe(
                                problem, Descents.inner(options).derivatives() > 0),
                        "A",
                        strength -> weight * strength,
                        a -> options.penalty().map(h -> Term.composite(h, a)).orElseGet(() -> Term.square(a)));
    }

    /** Every inequality has a barrier, and the iterates stay on the plane of the linear equalities. */
    public static void barrier(Run run, Options options) {
        Program program = run.program();
        Interior interior = new Interior(program, run);
        double[] start = interior.point();
        program.region().requireDefined(start, Descents.inner(options).derivatives() > 0);
        List<Normal> normals = program.region().constraints().stream()
                .filter(interior::isTight)
                .map(program.at(start)::normal)
                .toList();
        int n = start.length;
        Chart chart = normals.isEmpty() ? Chart.PLAIN : new Plane(Span.complement(normals, n, run::poll), n, run::poll);
        double weight = options.get(Parameters.WEIGHT);
        boolean isLog = options.get(Parameters.BARRIER).equals("log");
        new Stages(run, options, interior::isTight, Bounds.open(n), chart)
                .follow(
                        start,
                        "B",
                        strength -> weight / strength,
                        b -> isLog ? Term.logarithm(b) : Term.inverse(b, options.get(Parameters.POWER)));
    }

    private void follow(double[] start, String name, DoubleUnaryOperator weights, DoubleFunction<Term> terms) {
        Program.Point first = program.at(start);
        run.begin(start);
        NavigableMap<Double, double[]> minima = new TreeMap<>();
        double[] x = start;
        Optional<Halt> runaway = Optional.empty();
        for (long k = 1; strength(k) <= STRONGEST; k++) {
            double weight = weights.applyAsDouble(strength(k));
            Augmented function = augmented(terms.apply(weight), first);
            try {
                InnerCourse course = minimize(function, x);
                double[] before = x;
                x = chart.point(x, course.point());
                run.takeMultipliersFrom(at -> multipliers(function, at));
                run.step(x, sheet -> sheet.number(name, weight).number("inner steps", course.steps()));
                runaway = Optional.empty();
                if (isRefuted(function, before, x)) {
                    return;
                }
            } catch (Halt halt) {
                // A weak term may let the function fall without end where a stronger one does not.
                Values ray = halt.claim().ray().orElseThrow(() -> halt);
                runaway = Optional.of(Halt.endless(chart.move(ray.toArray())));
                if (run.offer(runaway.get().claim())) {
                    return;
                }
                run.step(x, sheet -> sheet.number(name, weight));
                continue;
            }
            // The book's x at k / 2 is the minimum at half of the strength.
            Map.Entry<Double, double[]> half = minima.floorEntry(strength(k) / 2);
            double moved = half == null ? Double.POSITIVE_INFINITY : Points.distance(x, half.getValue());
            // Too strong a term drowns the multipliers in rounding, so with no eps the move counts relative to x.
            if (run.stops(run.hasEps() ? moved : moved / Points.size(x))) {
                return;
            } else if (half != null) {
                minima.headMap(half.getKey()).clear();
            }
            minima.put(strength(k), x);
        }
        if (runaway.isPresent()) {
            throw runaway.get();
        }
    }

    private double strength(long k) {
        return growth > 1 ? StrictMath.pow(growth, k - 1.0) : k;
    }

    private Augmented augmented(Term term, Program.Point first) {
        double size = Points.size(first.x());
        return new Augmented(
                program,
                box,
                priced,
                c -> c.isEquality()
                        ? term.bothWays()
                        : term.levelledAt(FAR * Math.max(size, Math.abs(first.value(c)))));
    }

    private InnerCourse minimize(Augmented function, double[] x) {
        Surface surface = chart.view(function, x);
        double[] start = chart.coordinates(x);
        if (!Double.isFinite(surface.value(start))) {
            throw Halt.stuck(
                    "the term of a constraint is too large to compute; give a better start or a smaller growth");
        }
        InnerCourse course = new InnerCourse(surface, start, run, inner);
        if (start.length > 0) {
            descent.minimize(surface, start, course);
        }
        return course;
    }

    /** With no plan, the multipliers grow along a certificate of that. With no optimum, the minima move along a ray. */
    private boolean isRefuted(Augmented function, double[] before, double[] x) {
        Program.Point at = program.at(x);
        return (!at.isFeasible()
                        && run.offer(
                                function.multipliers(at, new double[x.length]).asRefutation()))
                || (Points.size(x) > 2 * Points.size(before)
                        && run.offer(Halt.endless(Points.minus(x, before)).claim()));
    }

    private Multipliers multipliers(Augmented function, Program.Point at) {
        Surface surface = chart.view(function, at.x());
        double[] here = chart.coordinates(at.x());
        double[] rest = Newton.downhill(surface, here, new InnerCourse(surface, here, run, inner))
                .map(chart::move)
                .orElseGet(() -> new double[at.x().length]);
        return function.multipliers(at, rest).fit(kept);
    }
}
