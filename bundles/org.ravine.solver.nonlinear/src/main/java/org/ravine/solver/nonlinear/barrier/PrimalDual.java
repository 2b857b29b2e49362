package org.ravine.solver.nonlinear.barrier;

import java.util.List;
import java.util.Set;
import org.ravine.api.Feature;
import org.ravine.api.InputException;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;

/** The entry to the method. */
public final class PrimalDual {
    public static final SolverMethod METHOD = new SolverMethod(
                    "primal-dual",
                    "a sparse barrier method with exact Hessians and a filter line search",
                    Set.of(Feature.QUADRATIC, Feature.NONLINEAR, Feature.FRACTIONAL),
                    20)
            .needingStructure();
    public static final List<Option<?>> OPTIONS = List.of();

    private PrimalDual() {}

    /** See {@link SolverService#prepare}. */
    public static SolverService.Prepared prepare(Problem problem, Options options) {
        throw new InputException("the method is not written yet");
    }
}
