package org.ravine.solver.integer.search;

import java.util.SplittableRandom;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.linalg.relaxation.RelaxationService;
import org.ravine.solver.integer.model.Allowance;
import org.ravine.solver.integer.model.Model;
import org.ravine.solver.integer.model.Stops;

/** What the main search shares with those of its neighbourhoods. */
final class Context {
    final Problem problem;
    final Options options;
    final RelaxationService simplex;
    final Monitor monitor;
    final SplittableRandom random;
    final Incumbent incumbent;
    final Allowance allowance;

    Context(Problem problem, Model model, Options options, RelaxationService simplex, Monitor monitor) {
        this.problem = problem;
        this.options = options;
        this.simplex = simplex;
        this.monitor = monitor;
        random = new SplittableRandom(options.get(BranchAndCut.SEED));
        incumbent = new Incumbent(model, new PlanCheck(problem, model, simplex, monitor));
        allowance = BranchAndCut.allowance(options);
    }

    /** Ends the work by an exception if the monitor says to stop. */
    void poll() {
        Stops.poll(monitor);
    }
}
