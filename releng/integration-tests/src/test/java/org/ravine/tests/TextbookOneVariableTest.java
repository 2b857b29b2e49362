package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.tests.Smooth.model;
import static org.ravine.tests.Smooth.run;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.InputException;
import org.ravine.api.Problem;
import org.ravine.api.Status;

/** The methods of chapter 4, with the examples of chapter 1. */
class TextbookOneVariableTest {
    private static final String PI = "param pi := 4 * atan(1); ";
    private static final Problem CANAL = model(PI + "var x >= 0, <= pi / 2; maximize flow: (1 + cos(x)) * sin(x);");
    private static final Problem BOWL = model("var x >= 0, <= 1; minimize f: x^4 + exp(-x);");
    private static final double BOWL_LEAST = 0.5282518725;
    private static final Problem WAVES = model("var x >= 2.7, <= 7.5; minimize f: sin(x) + sin(10 * x / 3);");

    static List<String> all() {
        return Smooth.ONE_VARIABLE;
    }

    private static Problem sine(String from, String to) {
        return model(PI + "var x >= " + from + ", <= " + to + "; minimize f: sin(pi / x)^2;");
    }

    @ParameterizedTest
    @MethodSource("all")
    void example14TheCanal(String method) {
        run(CANAL, method).ends(1.299038105676658, Math.PI / 3);
    }

    @ParameterizedTest
    @MethodSource("all")
    void example11WithOneMinimum(String method) {
        run(sine("1", "2"), method).ends(0, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"uniform-search", "golden-section", "parabolic", "lipschitz-grid", "broken-line"})
    void example11WithManyMinima(String method) {
        // Golden sections follow the ever faster waves towards 0, until no number resolves them.
        for (String from : List.of("1 / 3", method.equals("golden-section") ? "0.1" : "0")) {
            Smooth.Trace trace = run(sine(from, "1"), method);
            trace.ends(0, 1 / Math.rint(1 / trace.result.plan().orElseThrow().get(0)));
        }
    }

    @Test
    void example11WithNoMinimumGetsNoVerdict() {
        Problem open = model(PI + "var x >= 2, := 5; minimize f: sin(pi / x)^2;");
        assertThatThrownBy(() -> run(open, "golden-section"))
                .hasMessageEndingWith("it needs an interval, and 'x' has no upper bound");
        for (String method : List.of("newton-1d", "steepest-descent", "coordinate-descent")) {
            assertThat(run(open, method).result.status()).as(method).isEqualTo(Status.IMPRECISE);
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void rowsGiveTheIntervalAndGetTheirDuals(String method) {
        Problem rows = model("var x; maximize f: 9 * x - exp(x); s.t. low: -x <= 1; s.t. high: 2 * x <= 4;");
        run(rows, method).ends(18 - Math.exp(2), 2).prices(0, (9 - Math.exp(2)) / 2);
    }

    @ParameterizedTest
    @MethodSource("all")
    void anEndMayBeUndefined(String method) {
        run(model("var x >= 0, <= 1; minimize f: x * log(x);"), method).ends(-1 / Math.E, 1 / Math.E);
    }

    @ParameterizedTest
    @MethodSource("all")
    void randomConvexFunctions(String method) {
        Random random = new Random(4);
        for (int k = 0; k < 2; k++) {
            double least = 8 * random.nextDouble() - 4;
            double rate = 0.3 + random.nextDouble();
            String text =
                    "param m := %s; param r := %s; var x >= m - 2, <= m + 3; minimize f: exp(r * (x - m)) - r * (x - m);";
            run(model(text.formatted(least, rate)), method).ends(1, least);
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void aCoarseEpsStopsEarlyAndClaimsNothing(String method) {
        Smooth.Trace trace = run(BOWL, method, "eps=0.05").endsWith(Status.IMPRECISE, "by its rule with eps = 0.05");
        double error = method.equals("lipschitz-grid") || method.equals("broken-line") ? 0.17 : 0.05;
        assertThat(trace.result.plan().orElseThrow().get(0)).isCloseTo(BOWL_LEAST, within(error));
    }

    @Test
    void theGridsHaveTheBooksSizes() {
        run(BOWL, "uniform-search", "eps=0.1").shows(1, "cells", 10).passes(1, 0.5);
        run(BOWL, "lipschitz-grid", "eps=0.125", "lipschitz=4")
                .shows(1, "cells", 16)
                .passes(1, 0.5);
        run(BOWL, "uniform-search", "eps=1e-12").endsWith(Status.LIMIT, "set a larger eps");
    }

    @Test
    void digitwiseSearchTurnsBackWithAQuarterOfItsStep() {
        Smooth.Trace trace = run(BOWL, "digitwise-search", "eps=0.1");
        assertThat(IntStream.rangeClosed(1, trace.steps()).mapToDouble(k -> trace.number(k, "trial")))
                .containsExactly(0.25, 0.5, 0.75, 0.6875, 0.625, 0.5625, 0.5, 0.4375);
    }

    @Test
    void theSectionsShrinkAtTheirOwnRates() {
        Smooth.Trace halves = run(BOWL, "dichotomy", "eps=0.1", "delta=0.02");
        halves.shows(1, "a", 0.49).shows(2, "b", 0.755).shows(3, "b", 0.6325);
        assertThat(halves.steps()).isEqualTo(3);
        Smooth.Trace golden = run(BOWL, "golden-section", "eps=0.001");
        assertThat(golden.steps()).isEqualTo(13);
        assertThat(golden.number(13, "b") - golden.number(13, "a")).isCloseTo(Math.pow(0.6180339887, 13), within(1e-9));
    }

    @Test
    void interpolationIsExactOnAParabola() {
        Problem parabola = model("var x >= 0, <= 4, := 2; minimize f: (x - 1.3)^2;");
        run(parabola, "parabolic").passes(2, 1.3);
        run(parabola, "chord").passes(1, 1.3);
        run(parabola, "newton-1d").passes(1, 1.3);
        run(parabola, "midpoint").passes(1, 2).passes(2, 1).passes(3, 1.5);
    }

    @Test
    void theBrokenLineStartsAtTheCrossingOfTwoLines() {
        Problem parabola = model("var x >= 0, <= 3; minimize f: (x - 1)^2;");
        // x = (1 - 4 + 4 * 3) / 8 and p = (1 + 4 - 4 * 3) / 2; then d = (1 / 64 + 3.5) / 8.
        run(parabola, "broken-line", "lipschitz=4")
                .shows(1, "trial", 1.125)
                .shows(1, "bound", -3.5)
                .shows(2, "trial", 1.125 - 0.439453125)
                .shows(2, "bound", -1.7421875)
                .ends(0, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lipschitz-grid", "broken-line"})
    void theLipschitzMethodsFindTheGlobalMinimum(String method) {
        assertThat(run(WAVES, method, "lipschitz=4.34").ends(-1.8995993, 5.145735).warnings)
                .isEmpty();
        assertThat(run(WAVES, method).ends(-1.8995993, 5.145735).warnings)
                .singleElement()
                .asString()
                .contains("is estimated");
    }

    @Test
    void whatIsOutsideTheClassIsSaid() {
        run(WAVES, "broken-line", "lipschitz=0.1").endsWith(Status.IMPRECISE, "steeper than lipschitz = 0.1");
        run(model("var x := 0.1; minimize f: cos(x);"), "newton-1d").endsWith(Status.IMPRECISE, "positive definite");
        assertThatThrownBy(() -> run(model("var x; var y; minimize f: x^2 + y^2;"), "chord"))
                .hasMessage("nonlinear:chord does not take this model: it needs one variable, and this model has 2");
        assertThatThrownBy(() -> run(model("var x; minimize f: x; s.t. disc: x^2 <= 1;"), "midpoint"))
                .hasMessageContaining("'disc' is nonlinear");
        assertThatThrownBy(() -> run(BOWL, "dichotomy", "eps=0.1", "delta=0.2")).hasMessageContaining("below 2 eps");
        assertThatThrownBy(() -> run(model("var x >= -2, <= -1; minimize f: log(x);"), "parabolic"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the objective 'f' is undefined");
    }
}
