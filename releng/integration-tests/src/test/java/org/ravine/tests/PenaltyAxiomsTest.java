package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.PenaltyFunction;
import org.ravine.engine.ClassPathEngine;
import org.ravine.engine.Engine;
import org.ravine.engine.registry.PenaltyAxioms;
import org.ravine.example.penalty.H4;
import org.ravine.penalty.h1.H1;
import org.ravine.penalty.h2.H2;
import org.ravine.penalty.h3.H3;

class PenaltyAxiomsTest {
    private static final PenaltyFunction H2 = new H2();

    private record Given(DoubleBinaryOperator h, DoubleBinaryOperator first, DoubleBinaryOperator second)
            implements PenaltyFunction {
        @Override
        public double value(double t, double lambda) {
            return h.applyAsDouble(t, lambda);
        }

        @Override
        public double slope(double t, double lambda) {
            return first.applyAsDouble(t, lambda);
        }

        @Override
        public double curvature(double t, double lambda) {
            return second.applyAsDouble(t, lambda);
        }
    }

    @Test
    void takesOursAndAnExponential() {
        PenaltyFunction exponential = new Given(
                (t, l) -> Math.expm1(2 * l * t) / l,
                (t, l) -> 2 * Math.exp(2 * l * t),
                (t, l) -> 4 * l * Math.exp(2 * l * t));
        assertThat(List.of(new H1(), H2, new H3(), new H4(), exponential))
                .allSatisfy(h -> assertThat(PenaltyAxioms.fault(h)).isEmpty());
    }

    static Stream<Object[]> breaches() {
        return Stream.of(
                new Object[] {"0 at t = 0", new Given((t, l) -> H2.value(t, l) + 1, H2::slope, H2::curvature)},
                new Object[] {"h' > 0", new Given((t, l) -> t + l * t * t, (t, l) -> 1 + 2 * l * t, (t, l) -> 2 * l)},
                new Object[] {"h'' > 0", new Given((t, l) -> t, (t, l) -> 1, (t, l) -> 0)},
                new Object[] {
                    "A2",
                    new Given(
                            (t, l) -> 0.9 * H2.value(t, l),
                            (t, l) -> 0.9 * H2.slope(t, l),
                            (t, l) -> 0.9 * H2.curvature(t, l))
                },
                new Object[] {"derivative of h,", new Given(new H3()::value, H2::slope, H2::curvature)},
                new Object[] {
                    "derivative of h',",
                    new Given(
                            (t, l) -> H2.value(t, l) + (t > 0 ? l * t * t : 0),
                            (t, l) -> H2.slope(t, l) + (t > 0 ? 2 * l * t : 0),
                            (t, l) -> H2.curvature(t, l) + (t > 0 ? 2 * l : 0))
                });
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("breaches")
    void refusesWithTheReason(String reason, PenaltyFunction h) {
        Engine engine = new ClassPathEngine().create();
        engine.addPenalty(h);
        assertThat(engine.catalog().penalties()).doesNotContain("given");
        assertThat(engine.catalog().refusals()).singleElement().asString().contains(reason, "at t = ");
        assertThatThrownBy(
                        () -> engine.solve(Models.bakery(), Options.defaults().with("penalty", "given"), Monitor.NONE))
                .hasMessageContaining(reason);
    }
}
