package org.ravine.tests;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.ravine.api.Feature;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;

/** A solver that does what a test says. */
record ScriptedSolver(String id, int priority, BiFunction<Problem, Monitor, Solution> script) implements SolverService {
    @Override
    public List<SolverMethod> methods() {
        return List.of(new SolverMethod("default", "scripted", Set.of(Feature.values()), priority));
    }

    @Override
    public Solution solve(Problem problem, Options options, Monitor monitor) {
        return script.apply(problem, monitor);
    }
}
