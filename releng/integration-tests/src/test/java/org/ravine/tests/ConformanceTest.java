package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.ravine.api.PenaltyFunction;
import org.ravine.api.SolverService;
import org.ravine.conformance.Conformance;
import org.ravine.conformance.junit.ConformanceTests;

/** Every method of every solver, and every penalty function, passes the suite. */
class ConformanceTest {
    private static <S> List<S> all(Class<S> service) {
        return ServiceLoader.load(service).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    @Test
    void noneIsMissed() {
        assertThat(all(SolverService.class))
                .extracting(SolverService::id)
                .contains(
                        "penalty",
                        "interior",
                        "inequalities",
                        "simplex",
                        "transport",
                        "integer",
                        "nonlinear",
                        "block",
                        "ojalgo");
        assertThat(all(PenaltyFunction.class)).extracting(PenaltyFunction::id).contains("h1", "h2", "h3");
    }

    @TestFactory
    Stream<DynamicNode> solversConform() {
        // The regime search takes only networks, and runs the suite on some in its own bundle.
        return all(SolverService.class).stream()
                .filter(solver -> !solver.id().equals("regime"))
                .map(Conformance::of)
                .flatMap(ConformanceTests::of);
    }

    @TestFactory
    Stream<DynamicNode> penaltyFunctionsConform() {
        return all(PenaltyFunction.class).stream().map(Conformance::of).flatMap(ConformanceTests::of);
    }
}
