package org.ravine.solver.nonlinear.textbook.core;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.solver.nonlinear.textbook.algebra.Points;

/**
 * One run of a method. With eps, it stops by the book's rule. Without, the same rule has a fine tolerance, which is
 * tightened until the check accepts the point or the method gets no further. No verdict is claimed unless the check has
 * accepted it.
 */
public final class Run implements Course {
    private static final double FINE = 1e-8;
    private static final int MOST_COLUMNS_SHOWN = 10;

    /** A slow method may be good enough for the check long before its own rule holds, and is looked at this often. */
    private static final int REVIEW = 256;

    private static final double NEARLY_STATIONARY = 1e-5;

    private final Program program;
    private final Problem problem;
    private final Monitor monitor;
    private final double eps;
    private final int limit;
    private final Stall stall;
    private final Set<String> warnings = new HashSet<>();

    private Function<Program.Point, Multipliers> multipliers;
    private double tolerance = FINE;
    private long iterations;
    private boolean hasMetEps;
    private Program.@Nullable Point point;
    private Program.@Nullable Point reviewed;
    private Program.@Nullable Point firstFeasible;
    private @Nullable Solution verdict;

    /** An eps of 0 is none, and the limit is on the iterations. */
    public Run(Region region, Monitor monitor, double eps, int limit) {
        this.monitor = monitor;
        this.eps = eps;
        this.limit = limit;
        program = new Program(region, monitor);
        problem = region.problem();
        stall = Stall.patient(problem.columns());
        multipliers = at -> new Multipliers(program, at).fit(region.constraints());
    }

    public Program program() {
        return program;
    }

    /** Replaces least squares as the source of multipliers. */
    public void takeMultipliersFrom(Function<Program.Point, Multipliers> source) {
        multipliers = source;
    }

    /** Reports the start, as iteration 0. */
    public void begin(double[] x) {
        show(program.at(x), sheet -> {});
        reviewed = point;
    }

    @Override
    public void step(double[] x, Consumer<Sheet> sheet) {
        poll();
        if (iterations >= limit) {
            throw new Halt(Solution.of(Status.LIMIT), "the limit of " + limit + " iterations was reached");
        }
        Program.Point next = program.at(x);
        iterations++;
        show(next, sheet);
    }

    private void show(Program.Point at, Consumer<Sheet> filler) {
        point = at;
        if (firstFeasible == null && at.isFeasible()) {
            firstFeasible = at;
        }
        monitor.progress(iterations, problem.sense().sign() * at.objective() + 0.0, at.violation(), Double.NaN);
        if (monitor.wantsIterates()) {
            monitor.iterate(Values.of(at.x()));
            if (problem.columns() > 0 && problem.columns() <= MOST_COLUMNS_SHOWN) {
                Sheet sheet = new Sheet(IntStream.range(0, problem.columns())
                        .mapToObj(problem.columnLabels()::name)
                        .toList());
                filler.accept(sheet);
                sheet.table().ifPresent(monitor::worksheet);
            }
        }
    }

    @Override
    public boolean stops(double measure) {
        poll();
        Program.Point at = Objects.requireNonNull(point);
        if (hasEps()) {
            hasMetEps = measure <= eps;
        } else if (measure <= tolerance) {
            tolerance = measure / 2;
            offer(optimum(at, multipliers.apply(at)));
        } else if (measure > FINE) {
            // The measure was small by chance, far from the end.
            tolerance = FINE;
        }
        if (verdict == null && !hasMetEps && iterations > 0 && iterations % REVIEW == 0) {
            review(at);
        }
        return verdict != null || hasMetEps || stall.isReached(at.objective(), measure);
    }

    /** Looks whether the point will do already, or the way since the last review is a ray. */
    private void review(Program.Point at) {
        if (!hasEps() && at.isFeasible()) {
            Multipliers found = multipliers.apply(at);
            if (found.stationarity() <= NEARLY_STATIONARY) {
                offer(optimum(at, found));
            }
        }
        if (reviewed != null) {
            offer(Halt.endless(Points.minus(at.x(), reviewed.x())).claim());
        }
        reviewed = at;
    }

    /** Asks the check about a claim. If it is accepted, it is the run's verdict, and the method should return. */
    public boolean offer(Solution claim) {
        if (verdict == null && claim.status().isVerdict()) {
            boolean isRay = claim.status() == Status.UNBOUNDED;
            Solution whole = isRay && firstFeasible != null ? claim.withPlan(Values.of(firstFeasible.x())) : claim;
            verdict = Evidence.supports(program, whole) && monitor.accepts(whole) ? whole : null;
        }
        return verdict != null;
    }

    private static Solution optimum(Program.Point at, Multipliers found) {
        return Solution.of(Status.LOCALLY_OPTIMAL).withPlan(Values.of(at.x())).withDuals(found.duals());
    }

    @Override
    public boolean hasEps() {
        return eps > 0;
    }

    @Override
    public void poll() {
        program.poll();
    }

    @Override
    public void warn(String message) {
        if (warnings.add(message)) {
            monitor.warn(message);
        }
    }

    /** Runs a method, and says how it ended. */
    public Solution conclude(Consumer<Run> method) {
        try {
            poll();
            return follow(method).withIterations(iterations);
        } catch (CancellationException stop) {
            return withLastPoint(Status.CANCELLED).withIterations(iterations);
        }
    }

    private Solution follow(Consumer<Run> method) {
        try {
            method.accept(this);
            return atRest(Objects.requireNonNull(point));
        } catch (InputException undefined) {
            // A start that the method had to find first.
            return Solution.of(Status.FAILED).withMessage(String.valueOf(undefined.getMessage()));
        } catch (Halt halt) {
            Status status = halt.claim().status();
            if (!offer(halt.claim()) && point != null) {
                review(point);
            }
            return verdict != null
                    ? verdict
                    : withLastPoint(status.isVerdict() ? Status.IMPRECISE : status)
                            .withMessage(halt.reason());
        }
    }

    private Solution atRest(Program.Point at) {
        if (verdict != null) {
            return verdict;
        }
        Multipliers found = multipliers.apply(at);
        Solution claim = optimum(at, found);
        if (offer(claim)) {
            return claim;
        }
        String end = hasMetEps
                ? "the method stopped by its rule with eps = " + Halt.text(eps)
                : "the method gets no further";
        String place = "a point that the check does not accept as an optimum";
        if (!at.isFeasible()) {
            place = "a point that violates a constraint by " + Halt.text(at.violation());
        } else if (!hasEps() && found.stationarity() == 0) {
            place += "; it may be a saddle, so try another start";
        }
        return claim.withStatus(Status.IMPRECISE).withMessage(end + ", at " + place);
    }

    private Solution withLastPoint(Status status) {
        return point == null ? Solution.of(status) : Solution.of(status).withPlan(Values.of(point.x()));
    }
}
