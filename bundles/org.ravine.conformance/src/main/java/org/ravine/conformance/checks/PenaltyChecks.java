package org.ravine.conformance.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import org.ravine.api.Option;
import org.ravine.api.PenaltyFunction;
import org.ravine.api.SolverService;
import org.ravine.conformance.guard.Breach;
import org.ravine.conformance.guard.Skip;
import org.ravine.conformance.models.Case;

/** The axioms of a penalty function, on a grid of t and λ, and its use by a solver. */
public record PenaltyChecks(PenaltyFunction h, Setup setup) {
    private static final List<Double> LAMBDAS = List.of(0.01, 1.0, 100.0, 1e6);

    private record Point(double t, double lambda) {
        void require(boolean condition, String reason) {
            if (!condition) {
                throw new Breach(reason + " at t = " + t + ", lambda = " + lambda);
            }
        }
    }

    private interface Curve {
        double at(double t, double lambda);
    }

    /** Calls the function, so it must be guarded. */
    public Group group() {
        String id = h.id();
        List<Trial> trials = new ArrayList<>(List.of(
                new Trial("declaration/id", 1, over -> SolverChecks.requireId(id)),
                new Trial("penalty/zero", 1, over -> LAMBDAS.forEach(this::zero)),
                new Trial("penalty/rising-and-convex", 1, over -> grid().forEach(this::shape)),
                new Trial("penalty/slope", 1, over -> grid().forEach(p -> derivative("h'", h::value, h::slope, p))),
                new Trial(
                        "penalty/curvature",
                        1,
                        over -> grid().forEach(p -> derivative("h''", h::slope, h::curvature, p))),
                new Trial("penalty/growth", 1, over -> grid().forEach(this::growth)),
                new Trial("penalty/in-a-solver", 1, this::inASolver)));
        Isolation isolation = new Isolation(() -> LAMBDAS.stream()
                .map(lambda -> new Isolation.Call("lambda = " + lambda, claim -> true, watch -> table(lambda, watch)))
                .toList());
        trials.addAll(isolation.trials(""));
        return new Group("penalty=" + id, trials);
    }

    private static List<Point> grid() {
        return LAMBDAS.stream().flatMap(lambda -> line(lambda).stream()).toList();
    }

    /** λt reaches about ±200, which shows the tails and does not overflow an exponential. */
    private static List<Point> line(double lambda) {
        return DoubleStream.concat(DoubleStream.of(0), DoubleStream.iterate(1e-3, s -> s < 200, s -> s * 1.5))
                .flatMap(s -> s == 0 ? DoubleStream.of(0) : DoubleStream.of(s, -s))
                .mapToObj(s -> new Point(s / lambda, lambda))
                .toList();
    }

    private void zero(double lambda) {
        double value = h.value(0, lambda);
        new Point(0, lambda).require(Math.abs(value * lambda) <= 1e-12, "A1 needs h = 0, not " + value + ",");
    }

    private void shape(Point p) {
        double slope = h.slope(p.t(), p.lambda());
        double curvature = h.curvature(p.t(), p.lambda());
        p.require(Double.isFinite(h.value(p.t(), p.lambda()) + slope + curvature), "A1 needs finite values");
        p.require(slope > 0, "A1 needs h' > 0, not " + slope + ",");
        p.require(curvature > 0, "A1 needs h'' > 0, not " + curvature + ",");
    }

    /** A quotient to each side finds a kink, which a central one would smooth over. */
    private static void derivative(String name, Curve function, Curve derivative, Point p) {
        double value = function.at(p.t(), p.lambda());
        double stated = derivative.at(p.t(), p.lambda());
        double width = 1e-6 * Math.max(Math.abs(p.t()), 1 / p.lambda());
        for (double step : new double[] {-width, width}) {
            double quotient = (function.at(p.t() + step, p.lambda()) - value) / step;
            p.require(
                    Math.abs(quotient - stated) <= 1e-3 * Math.abs(stated) + 1e-13 * Math.abs(value) / width,
                    name + " is " + stated + ", but its difference quotient is " + quotient + ",");
        }
    }

    private void growth(Point p) {
        double least = p.t() * (1 + p.lambda() * p.t());
        p.require(p.t() <= 0 || h.value(p.t(), p.lambda()) >= least * (1 - 1e-12), "A2 needs h >= t + lambda t^2");
    }

    /** It polls between the value and the derivatives, where a function that remembers its last point goes wrong. */
    private Object table(double lambda, Watch watch) {
        List<Double> numbers = new ArrayList<>();
        for (Point p : line(lambda)) {
            numbers.add(h.value(p.t(), lambda));
            if (watch.shouldStop()) {
                break;
            }
            numbers.add(h.slope(p.t(), lambda));
            numbers.add(h.curvature(p.t(), lambda));
        }
        return numbers;
    }

    /** A solver whose default is the empty id needs no function, so its first method may never call one. */
    private static boolean alwaysTakesAFunction(Option<?> option) {
        return option.kind() == Option.Kind.PENALTY && !option.defaultValue().equals("");
    }

    private void inASolver(BooleanSupplier over) {
        SolverService solver = setup.solvers().get().stream()
                .filter(one -> one.options().stream().anyMatch(PenaltyChecks::alwaysTakesAFunction))
                .findFirst()
                .orElseThrow(() -> new Skip("no installed solver takes a penalty function"));
        Setup with = new Setup(setup.options().withPenalty(h), setup.models(), setup.solvers(), setup.penalties());
        Subject subject = new Subject(solver, solver.methods().get(0), with);
        for (Case model : subject.samples()) {
            Breach.within(
                    solver.id() + " on " + model.id(),
                    () -> new VerdictChecks(subject).settle(model, subject.ask(model.problem(), over), over));
        }
    }
}
