package org.ravine.conformance.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;

/** A claim about a problem with scenarios, with every block's part of it fetched. */
public final class Stages {
    private final Problem problem;
    private final Solution claim;
    private final List<Stage> stages = new ArrayList<>();

    private record Stage(String name, Problem problem, Solution part) {}

    public Stages(Problem problem, Solution claim) {
        this.problem = problem;
        this.claim = claim;
        stages.add(new Stage("", problem, claim));
        problem.scenarios().ifPresent(all -> {
            for (long s = 0; s < all.count().longValueExact(); s++) {
                long number = s;
                Solution part = claim.blocks().map(parts -> parts.apply(number)).orElse(Solution.of(Status.IMPRECISE));
                stages.add(new Stage(
                        "in the scenario " + all.name(s) + ", ", all.get(s).block(), part));
            }
        });
    }

    /** A vector of the wrong length, in any stage. */
    public Optional<String> misfit() {
        return stages.stream()
                .flatMap(stage -> new Judge(stage.problem()).misfit(stage.part()).map(stage.name()::concat).stream())
                .findFirst();
    }

    /** The same claim about the {@link Problem#expanded()} problem, if there is no misfit. */
    public Solution writtenOut() {
        if (problem.scenarios().isEmpty()) {
            return claim;
        }
        Solution whole = Solution.of(claim.status())
                .withMessage(claim.message())
                .withIterations(claim.iterations())
                .withBound(claim.bound().orElse(Double.NaN));
        whole = joined(Solution::plan, Problem::columns, false)
                .map(whole::withPlan)
                .orElse(whole);
        whole = joined(Solution::duals, Problem::rows, false)
                .map(whole::withDuals)
                .orElse(whole);
        whole = joined(Solution::farkas, Problem::rows, true)
                .map(whole::withFarkas)
                .orElse(whole);
        return joined(Solution::ray, Problem::columns, true).map(whole::withRay).orElse(whole);
    }

    /** A direction is zero in a stage that does not give it. Any other vector needs all its parts. */
    private Optional<Values> joined(
            Function<Solution, Optional<Values>> vector, ToIntFunction<Problem> size, boolean isDirection) {
        DoubleStream.Builder entries = DoubleStream.builder();
        boolean isGiven = false;
        for (Stage stage : stages) {
            Optional<Values> part = vector.apply(stage.part());
            int length = size.applyAsInt(stage.problem());
            if (part.isEmpty() && length > 0 && !isDirection) {
                return Optional.empty();
            }
            isGiven |= part.isPresent();
            Arrays.stream(part.map(Values::toArray).orElse(new double[length])).forEach(entries);
        }
        return isGiven ? Optional.of(Values.of(entries.build().toArray())) : Optional.empty();
    }
}
