package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ravine.tests.Models.INF;
import static org.ravine.tests.Models.minimize;
import static org.ravine.tests.Models.of;
import static org.ravine.tests.Solving.printed;
import static org.ravine.tests.Solving.solve;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Repair;
import org.ravine.api.Result;
import org.ravine.api.Sensitivity;
import org.ravine.api.SimplexService;
import org.ravine.api.SimplexSession;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.engine.Engine;
import org.ravine.solver.simplex.SimplexSolver;

/** What was not proven is not said. */
class InconclusiveTest {
    /** An object that answers one method in its own way, and leaves the rest to another. */
    private static <T> T altered(Class<T> type, T real, String method, UnaryOperator<Object> change) {
        return type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, called, given) -> {
                    Object answer = called.invoke(real, given);
                    return called.getName().equals(method) ? change.apply(answer) : answer;
                }));
    }

    @ParameterizedTest
    @ValueSource(strings = {"size", "costSize"})
    void aRepairIsCalledTheLeastOnlyIfItIs(String size) {
        Problem problem = Models.shortage().build();
        Result least = solve(problem);
        Repair larger = altered(Repair.class, least.repair().orElseThrow(), size, real -> new Repair.Size(2, 1, false));
        Result unproven = altered(Result.class, least, "repair", real -> Optional.of(larger));

        assertThat(printed(problem, least)).contains("; after the least repair, ");
        assertThat(printed(problem, unproven)).contains("; after a repair, ").doesNotContain("the least repair");
    }

    /** After the first session, the simplex method stays at its vertex and says that with the given status. */
    @ParameterizedTest
    @ValueSource(strings = {"IMPRECISE", "LIMIT", "OPTIMAL"})
    void aProbeThatStaysWithoutProofShowsNoUniqueness(Status status) {
        Problem tie = minimize(of(1, 1), of(2, 1, 1, INF)).build();
        List<Solution> claims = new ArrayList<>();
        UnaryOperator<Object> stuck = claim -> {
            claims.add((Solution) claim);
            return claims.size() == 1 ? claim : claims.get(0).withStatus(status);
        };
        Engine engine = new Engine();
        engine.addSolver(altered(
                SimplexService.class,
                new SimplexSolver(),
                "open",
                session -> altered(SimplexSession.class, (SimplexSession) session, "solve", stuck)));

        Result result = engine.solve(tie, Solving.options("ranges=true"), Monitor.NONE);

        assertThat(result.sensitivity().orElseThrow().uniqueness()).isEqualTo(Sensitivity.Uniqueness.UNKNOWN);
        assertThat(printed(tie, result)).contains("inconclusive").doesNotContain("No other plan", "not unique");
    }
}
