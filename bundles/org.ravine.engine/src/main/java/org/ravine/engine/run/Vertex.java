package org.ravine.engine.run;

import java.util.Optional;
import org.ravine.api.Problem;
import org.ravine.api.Sensitivity;
import org.ravine.api.SimplexService;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.engine.verify.Finding;

/** An optimal basis of a problem as the user gave it, reached by crossover from any optimum. */
public final class Vertex {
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
        Solution inside = Solution.of(point.status())
                .withPlan(point.plan().orElseThrow())
                .withDuals(point.duals().get());
        return panel.specialist(SimplexService.class)
                .map(simplex -> new Vertex(problem, point.basis().map(inside::withBasis).orElse(inside), simplex, panel.supervisor()))
                .filter(vertex -> vertex.finding().status() == Status.OPTIMAL);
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
