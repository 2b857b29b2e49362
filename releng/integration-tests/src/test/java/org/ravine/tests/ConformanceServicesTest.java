package org.ravine.tests;

import static org.ravine.tests.ConformanceFaultsTest.assertFails;
import static org.ravine.tests.ConformanceFaultsTest.assertPasses;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.ravine.api.LeastSquaresService;
import org.ravine.api.PenaltyFunction;
import org.ravine.api.Problem;
import org.ravine.api.Projection;
import org.ravine.api.ProjectionService;
import org.ravine.api.Ranges;
import org.ravine.api.SimplexService;
import org.ravine.api.SimplexSession;
import org.ravine.api.Solution;
import org.ravine.api.Values;
import org.ravine.conformance.Conformance;
import org.ravine.penalty.h2.H2;
import org.ravine.solver.inequalities.InequalitiesSolver;
import org.ravine.solver.penalty.PenaltySolver;
import org.ravine.solver.simplex.SimplexSolver;

/** Faults in sessions, least squares, projections and penalty functions. */
class ConformanceServicesTest {
    /** The service, with what one of its methods returns changed. With no change, that method does nothing. */
    private static <S, R> S tampered(Class<S> type, S honest, String name, Class<R> result, UnaryOperator<R> change) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, given) -> {
            boolean isChosen = method.getName().equals(name);
            try {
                Object answer = isChosen && result == Void.class ? null : method.invoke(honest, given);
                return isChosen ? change.apply(result.cast(answer)) : answer;
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        }));
    }

    private static <R> Conformance sessions(String name, Class<R> result, UnaryOperator<R> change) {
        return Conformance.of(tampered(
                SimplexService.class,
                new SimplexSolver(),
                "open",
                SimplexSession.class,
                session -> tampered(SimplexSession.class, session, name, result, change)));
    }

    @Test
    void aSessionThatForgetsAChange() {
        Map.of(
                        "setColumnBounds", "session/bounds",
                        "setRowLimits", "session/limits",
                        "setCost", "session/costs",
                        "addRows", "session/added-rows",
                        "startFrom", "session/warm-start")
                .forEach((method, check) -> {
                    Conformance suite = sessions(method, Void.class, none -> none);
                    assertFails(suite, check, "");
                    assertPasses(suite, "session/ranges");
                });
        assertFails(sessions("setCost", Void.class, none -> none), "session/bad-numbers", "must throw");
    }

    @Test
    void wrongRangesAndRates() {
        assertFails(
                sessions(
                        "ranges",
                        Ranges.class,
                        r -> new Ranges(r.costUpper(), r.costLower(), r.limitLower(), r.limitUpper())),
                "session/ranges",
                "the least costs");
        assertFails(
                sessions(
                        "rates",
                        SimplexSession.Rates.class,
                        r -> new SimplexSession.Rates(r.plan(), Values.of(0, 1, -1))),
                "session/rates",
                "the rates of the duals");
    }

    private static Conformance shifts(UnaryOperator<Solution> change) {
        return Conformance.of(
                tampered(LeastSquaresService.class, new PenaltySolver(), "leastSquares", Solution.class, change));
    }

    @Test
    void aShiftThatIsNotTheLeast() {
        Conformance unweighted = shifts(claim -> claim.withPlan(Values.of(2)));
        assertPasses(unweighted, "least-squares/two-rows");
        assertFails(unweighted, "least-squares/weights", "the rows' values");
        assertFails(shifts(claim -> claim.withDuals(Values.of(-1, 1))), "least-squares/two-rows", "the duals");
    }

    private static Conformance shadows(UnaryOperator<Projection> change) {
        return Conformance.of(
                tampered(ProjectionService.class, new InequalitiesSolver(), "project", Projection.class, change));
    }

    @Test
    void aProjectionThatIsTooWideOrHasNoOrigins() {
        UnaryOperator<Problem> widened = system -> system.toBuilder()
                .rowBounds(system.rowLower(), ConformanceFaultsTest.mapped(system.rowUpper(), limit -> limit + 1))
                .build();
        assertFails(
                shadows(p -> new Projection(p.status(), "", p.problem().map(widened), p.origins())),
                "projection/polygon",
                "lets in");
        assertFails(
                shadows(p -> new Projection(p.status(), "", p.problem(), Map.of())),
                "projection/polygon",
                "does not follow from its origins");
    }

    private static Conformance penalty(String method, UnaryOperator<Double> change) {
        return Conformance.of(tampered(PenaltyFunction.class, new H2(), method, Double.class, change));
    }

    @Test
    void aPenaltyFunctionThatBreaksAnAxiom() {
        assertFails(penalty("value", h -> h + 1), "penalty/zero", "A1 needs h = 0");
        assertFails(penalty("value", h -> h / 2), "penalty/growth", "A2");
        assertFails(penalty("slope", h -> 2 * h), "penalty/slope", "difference quotient");
        assertFails(penalty("curvature", h -> 2 * h), "penalty/curvature", "difference quotient");
        assertFails(penalty("curvature", h -> -h), "penalty/rising-and-convex", "h'' > 0");
    }
}
