package org.ravine.cli;

import org.jspecify.annotations.Nullable;
import org.ravine.api.Options;
import org.ravine.report.Course;
import picocli.CommandLine.Option;

/** The flags that say which solver gives the answer, and how much of one. */
final class SolverFlags {
    @Option(names = "--solver", paramLabel = "ID[:METHOD]", description = "Use only this solver.")
    @Nullable
    String solver;

    @Option(names = "--no-repair", description = "Stop at the verdict infeasible or unbounded.")
    boolean noRepair;

    @Option(names = "--ranges", description = "Go on to a vertex, and give the ranges of costs and limits.")
    boolean ranges;

    Options applyTo(Options given) {
        return Course.withFlags(solver == null ? given : given.withSolver(solver), noRepair, ranges);
    }
}
