package org.ravine.conformance.checks;

import java.util.List;
import java.util.function.Supplier;
import org.ravine.api.Options;
import org.ravine.api.PenaltyFunction;
import org.ravine.api.SolverService;
import org.ravine.conformance.models.Case;

/**
 * What the author and the surroundings bring to a run.
 *
 * @param models the author's own
 * @param solvers those that are installed, with which a penalty function is tried
 * @param penalties those that are installed, for a solver that declares the option
 */
public record Setup(
        Options options,
        List<Case> models,
        Supplier<List<SolverService>> solvers,
        Supplier<List<PenaltyFunction>> penalties) {}
