package org.ravine.engine.verify;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.LongFunction;
import org.ravine.api.Monitor;
import org.ravine.api.Scenarios;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;

/** Goes through the scenarios in ascending order, each with its part of one claim, and keeps none of them. */
final class Pass {
    private static final Solution NO_PART = Solution.of(Status.IMPRECISE);

    private final Scenarios scenarios;
    private final LongFunction<Solution> parts;
    private final Monitor monitor;

    /** What is done with each scenario. */
    interface Visitor {
        void visit(long number, Scenarios.Scenario scenario, Solution part);
    }

    /** The solver's parts could not be had. */
    static final class BrokenClaim extends RuntimeException {
        private static final long serialVersionUID = 1;

        BrokenClaim(String message) {
            super(message);
        }
    }

    Pass(Scenarios scenarios, Optional<LongFunction<Solution>> parts, Monitor monitor) {
        this.scenarios = scenarios;
        this.parts = parts.orElse(number -> NO_PART);
        this.monitor = monitor;
    }

    /**
     * Shows every scenario to the visitor, with a part whose vectors have the right sizes.
     *
     * @throws CancellationException if the monitor says that time is up
     */
    void forEach(Visitor visitor) {
        for (long s = 0, count = scenarios.count().longValueExact(); s < count; s++) {
            if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            Scenarios.Scenario scenario = scenarios.get(s);
            visitor.visit(s, scenario, part(s, scenario));
        }
    }

    private Solution part(long number, Scenarios.Scenario scenario) {
        Solution part;
        try {
            part = Optional.ofNullable(parts.apply(number)).orElse(NO_PART);
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw new BrokenClaim("the solver threw " + e + " when asked for the scenario " + scenarios.name(number));
        }
        int rows = scenario.block().rows();
        int columns = scenario.block().columns();
        if (misfits(part.plan(), columns)
                || misfits(part.ray(), columns)
                || misfits(part.duals(), rows)
                || misfits(part.farkas(), rows)) {
            throw new BrokenClaim(
                    "the solver returned a vector of the wrong length for the scenario " + scenarios.name(number));
        }
        return part;
    }

    private static boolean misfits(Optional<Values> vector, int size) {
        return vector.isPresent() && vector.get().size() != size;
    }
}
