package org.ravine.engine.run;

import java.util.Optional;
import java.util.function.Function;
import org.ravine.api.Basis;
import org.ravine.api.Problem;
import org.ravine.api.Sensitivity;
import org.ravine.api.SimplexService;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.engine.verify.Finding;

/**
 * An optimal basis of a problem as the user gave it, from any optimum. The crossover works on the presolved problem,
 * and postsolve carries its basis back. The simplex method then confirms that basis on the whole problem, or mends it.
 */
public final class Vertex {
    /**
     * The pivots that a crossover is worth when nobody asked for it. The bases of a repaired model can be so
     * ill-conditioned that one wanders for many times as long as the solve took, and then fails.
     */
    public static final int UNASKED_PIVOTS = 1500;

    private final SimplexRun run;
    private final Panel.Specialist<SimplexService> simplex;
    private final Supervisor supervisor;

    private Vertex(Problem problem, Solution start, Panel.Specialist<SimplexService> simplex, Supervisor supervisor) {
        this.simplex = simplex;
        this.supervisor = supervisor;
        run = new SimplexRun(problem, start, simplex, supervisor);
    }

    /** The vertex, if the problem is linear, the point has duals, a simplex solver is there and its answer passes. */
    public static Optional<Vertex> near(Problem problem, Finding point, Panel panel) {
        if (!problem.features().isEmpty() || point.duals().isEmpty()) {
            return Optional.empty();
        }
        return panel.specialist(SimplexService.class)
                .flatMap(simplex -> reach(problem, point, simplex, panel.supervisor()));
    }

    /** If there is no basis or it leads nowhere, a crossover on the whole problem builds one. */
    private static Optional<Vertex> reach(
            Problem problem, Finding point, Panel.Specialist<SimplexService> simplex, Supervisor supervisor) {
        Function<Solution, Optional<Vertex>> from = start -> supervisor.shouldStop()
                ? Optional.empty()
                : Optional.of(new Vertex(problem, start, simplex, supervisor))
                        .filter(vertex -> vertex.finding().status() == Status.OPTIMAL);
        return point.basis()
                .or(() -> point.source().flatMap(source -> carriedBasis(source, simplex, supervisor)))
                .map(Solution.of(point.status())::withBasis)
                .flatMap(from)
                .or(() -> from.apply(evidence(point)));
    }

    /** An optimal basis of the presolved problem, after postsolve. */
    private static Optional<Basis> carriedBasis(
            Finding.Source source, Panel.Specialist<SimplexService> simplex, Supervisor supervisor) {
        Solution claim = source.claim();
        if (claim.basis().isEmpty()) {
            Finding crossed = new SimplexRun(source.way().problem(), claim, simplex, supervisor).finding;
            if (crossed.basis().isEmpty()) {
                return Optional.empty();
            }
            claim = evidence(crossed).withBasis(crossed.basis().get());
        }
        return source.way().restore(claim).basis();
    }

    private static Solution evidence(Finding point) {
        return Solution.of(point.status())
                .withPlan(point.plan().orElseThrow())
                .withDuals(point.duals().orElseThrow());
    }

    String solver() {
        return simplex.name();
    }

    public Finding finding() {
        return run.finding;
    }

    /** The ranges, and whether the plan is the only optimal one. */
    public Sensitivity sensitivity() {
        return new Sensitivity(run.ranges(), new Ties(run.scaled(), run.claim, simplex, supervisor).search());
    }
}
