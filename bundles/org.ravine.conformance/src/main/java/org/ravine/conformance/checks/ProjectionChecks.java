package org.ravine.conformance.checks;

import static org.ravine.conformance.models.Sketch.INF;
import static org.ravine.conformance.models.Sketch.maximize;
import static org.ravine.conformance.models.Sketch.minimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.Projection;
import org.ravine.api.ProjectionService;
import org.ravine.api.Status;
import org.ravine.conformance.guard.Breach;
import org.ravine.conformance.models.Sketch;

/** The shadows of a {@link ProjectionService}, held against the known ones at every point of a grid. */
record ProjectionChecks(Subject subject, ProjectionService service) {
    /** The grid runs from -2 to 6 in halves, so it has points on every face, and on both sides of it. */
    private static final int STEPS = 17;

    private record Shadow(String id, Problem problem, BitSet kept, Predicate<double[]> holds) {
        Shadow(String id, Sketch system, long kept, Predicate<double[]> holds) {
            this("projection/" + id, system.problem(), BitSet.valueOf(new long[] {kept}), holds);
        }
    }

    private static List<Shadow> shadows() {
        return List.of(
                new Shadow("interval", minimize(0, 0).atMost(4, 1, 1).atMost(-1, 1, -1), 0b10, p -> within(p[0], 1, 4)),
                new Shadow(
                        "polygon",
                        maximize(1, 2, 3).atMost(5, 1, 1, 1).atLeast(1, -1, 1, 0),
                        0b101,
                        p -> p[0] >= 0 && p[1] >= 0 && 2 * p[0] + p[1] <= 4),
                new Shadow(
                        "equalities",
                        minimize(0, 0, 0)
                                .exactly(0, 1, 0, -1)
                                .exactly(3, 0, 1, 1)
                                .free()
                                .bound(2, 0, 2),
                        0b011,
                        p -> within(p[0], 0, 2) && within(p[0] + p[1], 3, 3)),
                new Shadow(
                        "ranged-row",
                        minimize(0, 0).between(2, 3, 1, -1).bound(1, -1, 1),
                        0b01,
                        p -> within(p[0], 1, 4)),
                new Shadow("everything", minimize(0, 0).atMost(1, 1, 1).free(), 0b01, p -> true),
                new Shadow("all-kept", minimize(0).atMost(6, 2).bound(0, -1, INF), 0b1, p -> within(p[0], -1, 3)),
                new Shadow("empty", minimize(0, 0).atLeast(5, 1, 1).atMost(3, 1, 1), 0b01, p -> false));
    }

    private static boolean within(double value, double least, double most) {
        return least <= value && value <= most;
    }

    List<Trial> trials() {
        List<Trial> trials = new ArrayList<>();
        shadows().forEach(shadow -> trials.add(new Trial(shadow.id(), 1, over -> check(shadow, over))));
        trials.add(new Trial("projection/stop", 1, this::stop));
        trials.addAll(new Isolation(() -> shadows().stream()
                        .map(s -> new Isolation.Call(s.id(), claim -> true, watch -> bits(ask(s, watch))))
                        .toList())
                .trials("projection/"));
        return trials;
    }

    /** The sieve keeps every row, which is always a true answer. */
    private Projection ask(Shadow shadow, Watch watch) {
        ProjectionService.Sieve sieve = system -> {
            BitSet all = new BitSet();
            all.set(0, system.rows());
            return all;
        };
        return service.project(shadow.problem(), (BitSet) shadow.kept().clone(), sieve, subject.options(), watch);
    }

    private static Object bits(Projection projection) {
        return List.of(
                projection.status(),
                projection.origins(),
                projection.problem().map(p -> List.of(p.matrix(), p.rowLower(), p.rowUpper())));
    }

    private void check(Shadow shadow, BooleanSupplier over) {
        Projection projection = ask(shadow, new Watch(claim -> true, over));
        int size = shadow.kept().cardinality();
        boolean isEmpty = grid(size).noneMatch(shadow.holds());
        Breach.unless(
                projection.status() == (isEmpty ? Status.INFEASIBLE : Status.OPTIMAL),
                "the status is " + projection.status().id() + ", but the projection is " + (isEmpty ? "" : "not ")
                        + "empty");
        Problem found = projection.problem().orElseThrow(() -> new Breach("there is no system"));
        Breach.unless(found.columns() == size, "the system has " + found.columns() + " columns, and needs " + size);
        List<Limit> limits = limits(found);
        grid(size).forEach(point -> {
            boolean inside = meets(found, limits, point);
            Breach.unless(
                    inside == shadow.holds().test(point),
                    "the system " + (inside ? "lets in " : "cuts off ") + Arrays.toString(point));
        });
        limits.forEach(limit -> checkOrigins(shadow, projection, found, limit));
    }

    private static void checkOrigins(Shadow shadow, Projection projection, Problem found, Limit limit) {
        List<Limit> origins = projection.origins().getOrDefault(limit, List.of());
        Breach.unless(limits(shadow.problem()).containsAll(origins), "an origin is no finite limit of the model");
        Breach.unless(
                grid(shadow.problem().columns())
                        .filter(point -> meets(shadow.problem(), origins, point))
                        .map(point -> shadow.kept().stream()
                                .mapToDouble(j -> point[j])
                                .toArray())
                        .allMatch(point -> meets(found, List.of(limit), point)),
                "a limit of " + limit.name(found) + " does not follow from its origins");
    }

    private static Stream<double[]> grid(int size) {
        return IntStream.range(0, (int) Math.pow(STEPS, size)).mapToObj(number -> {
            double[] point = new double[size];
            for (int j = 0, rest = number; j < size; j++, rest /= STEPS) {
                point[j] = (rest % STEPS) / 2.0 - 2;
            }
            return point;
        });
    }

    private static List<Limit> limits(Problem problem) {
        return Stream.of(Limit.Owner.values())
                .flatMap(owner -> IntStream.range(0, owner == Limit.Owner.VARIABLE ? problem.columns() : problem.rows())
                        .boxed()
                        .flatMap(k -> Stream.of(Limit.Side.values()).map(side -> new Limit(owner, k, side))))
                .filter(limit -> Double.isFinite(limit.value(problem)))
                .toList();
    }

    private static boolean meets(Problem problem, List<Limit> limits, double[] point) {
        double[] activity = new double[problem.rows()];
        problem.matrix().multiply(point, activity);
        return limits.stream().allMatch(limit -> {
            double excess =
                    (limit.owner() == Limit.Owner.VARIABLE ? point : activity)[limit.index()] - limit.value(problem);
            return (limit.side() == Limit.Side.UPPER ? excess : -excess) <= 1e-9;
        });
    }

    private void stop(BooleanSupplier over) {
        Shadow shadow = shadows().get(1);
        Watch watch = new Watch(claim -> true, over);
        ask(shadow, watch);
        watch.stop();
        Stopping.run(watch, Stopping.NEVER, () -> {
            Expect.thrown(CancellationException.class, "a projection after a stop", () -> ask(shadow, watch));
            return true;
        });
    }
}
