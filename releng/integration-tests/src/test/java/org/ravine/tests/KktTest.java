package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.tests.Smooth.model;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.verify.Finding;
import org.ravine.engine.verify.Verifier;

/** Chapter 6 of the textbook as the engine's check. Its multipliers λ are the duals with the sign of -λ. */
class KktTest {
    private static final String EXAMPLE_2 = """
            var x <= 10; var y <= 10; minimize f: -(x - 12)^2 - y^2;
            s.t. line: x + y >= 7; s.t. disc: (x - 7)^2 + (y - 7)^2 >= 25;
            """;
    private static final String EXAMPLE_5 = "var x; var y; minimize f: (x - 2)^2 + (y - 2)^2; s.t. c: x^2 + y^2 = 2;";
    private static final String EXAMPLE_6B = """
            var x; var y; minimize f: x^2 + 2 * y^2; s.t. disc: x^2 + y^2 <= 5; s.t. line: 2 * x - 2 * y = 1;
            """;

    private static double[] numbers(String text) {
        return text == null
                ? new double[0]
                : Arrays.stream(text.split(" +"))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
    }

    private static Finding judge(String text, double[] plan, double... duals) {
        return new Verifier(model(text))
                .check(Solution.of(Status.OPTIMAL).withPlan(Values.of(plan)).withDuals(Values.of(duals)));
    }

    private static void assertSolved(Result result, Status status, double[] plan, double... duals) {
        assertThat(result.status()).as(result.message()).isEqualTo(status);
        assertThat(result.plan().orElseThrow().toArray()).containsExactly(plan, within(1e-6));
        assertThat(result.duals().orElseThrow().toArray()).containsExactly(duals, within(1e-6));
    }

    @Test
    void example2HasThreeLocalMinimaOfWhichMultistartFindsTheBest() {
        assertThat(judge(EXAMPLE_2, numbers("-3 10"), 30, 0).status()).isEqualTo(Status.LOCALLY_OPTIMAL);
        assertThat(judge(EXAMPLE_2, numbers("4 3"), 82, 11).objective()).hasValue(-73);
        assertThat(judge(EXAMPLE_2, numbers("4 3"), 82, 11).status()).isEqualTo(Status.LOCALLY_OPTIMAL);
        assertThat(judge(EXAMPLE_2, numbers("10 -3"), 6, 0).status()).isEqualTo(Status.LOCALLY_OPTIMAL);
        assertSolved(Solving.solve(model(EXAMPLE_2), "starts=20"), Status.LOCALLY_OPTIMAL, numbers("-3 10"), 30, 0);
    }

    @Test
    void example5HasAMinimumAndAMaximumThatAreBothStationary() {
        assertSolved(Solving.solve(model(EXAMPLE_5)), Status.LOCALLY_OPTIMAL, numbers("1 1"), -1);
        Finding maximum = judge(EXAMPLE_5, numbers("-1 -1"), 3);
        assertThat(maximum.residuals().orElseThrow().dual()).isLessThan(1e-15);
        assertThat(maximum.status()).isEqualTo(Status.IMPRECISE);
        assertThat(maximum.message()).contains("only stationary");
    }

    @Test
    void example6aHasTheMultiplier22() {
        Problem problem = model("""
                var x >= 0; var y >= 0; minimize f: 3 * x^2 + 4 * x * y + 5 * y^2; s.t. c: x + y >= 4;
                """);
        assertSolved(Solving.solve(problem, "nonlinear"), Status.OPTIMAL, numbers("3 1"), 22);
    }

    @Test
    void example6bSortsItsThreeCandidates() {
        assertThat(judge(EXAMPLE_6B, numbers("0 0"), 0, 0).message()).contains("violates a constraint");
        Finding second = judge(EXAMPLE_6B, numbers("1 0.5"), 0, 1);
        assertThat(second.feasible()).isTrue();
        assertThat(second.message()).contains("miss the KKT conditions");
        double[] best = {1.0 / 3, -1.0 / 6};
        assertThat(judge(EXAMPLE_6B, best, 0, 1.0 / 3).status()).isEqualTo(Status.OPTIMAL);
        assertSolved(Solving.solve(model(EXAMPLE_6B)), Status.OPTIMAL, best, 0, 1.0 / 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            var x; minimize f: cos(x);                                           | 0     |    | only stationary
            var x; minimize f: x^3;                                              | 0     |    | only stationary
            var x; minimize f: -x^4;                                             | 0     |    | only stationary
            var x >= 0; minimize f: -x^2;                                        | 0     |    | only stationary
            var x; var y; var z; minimize f: x * y * z;                          | 0 0 0 |    | only stationary
            var x >= 0; var y >= 0; var z >= 0; maximize f: x * y * z;           | 0 0 0 |    | only stationary
            var x >= 0; var y <= 0; minimize f: x * y;                           | 0 0   |    | only stationary
            var x; var y; minimize f: y; s.t. c: y >= -x^2;                      | 0 0   | 1  | only stationary
            var x; var y; minimize f: y; s.t. c: y = x^3;                        | 0 0   | 1  | only stationary
            var x; minimize f: 1e-12 * cos(x);                                   | 0     |    | only stationary
            var x; var y; minimize f: y^2 + y^4 + cos(x / 1000);                 | 0 0   |    | only stationary
            var x; var y; var z; minimize f: x^3 + (y - z)^2;                    | 1e-7 0 0 | | only stationary
            var x; var y; minimize f: cosh(x - y) - 1e-7 * (x + y);              | 0 0   |    | only stationary
            var x; var w; var y; minimize f: cosh(x / 1e8 - 1) + y^2; s.t. c: x = w; | 0 0 0 | 0 | only stationary
            var x >= 0, <= 6; minimize f: 1e9 + sin(x);                          | 3.8   |    | KKT
            var x; minimize f: 1e9 + sin(x); s.t. c: x <= 6;                     | 3.8 | -0.7909677119 | KKT
            var x; var y; minimize f: exp(x) + exp(y); s.t. c{k in 1..2}: k * (x + y) = 0; | 3 -3 | 2e22 -1e22 | KKT
            var x; var y; var z; minimize f: x - y + cosh(z); s.t. c: x - y = 0; | 1e15 1e15 0 | 1 | KKT
            var x >= 1e-4; minimize f: x; s.t. c: x^2 <= 1e-12;                  | 1e-4  | 0  | violates
            var x; minimize f: min(0, x);                                        | 0     |    | kink
            var x; minimize f: exp(-x);                                          | 40    |    | KKT
            var x; minimize f: exp(-x);                                          | 1e7   |    | KKT
            var x; maximize f: tanh(x);                                          | 30    |    | KKT
            var x >= 0, <= 99; minimize f: (0.5 - exp(-100 * x))^2;              | 9     |    | KKT
            var x; minimize f: -max(0, 1 - 16 * (x - 2.5)^2)^3 + max(0, x - 2.6)^3; | 1  |    | only stationary
            var x >= 1; minimize f: -log(x);                                     | 1e9   |    | KKT
            var x; minimize f: (x / 1e9 - 1)^4;                                  | 0     |    | KKT
            var x; minimize f: 1e-12 * (exp(x) - 2 * x);                         | 0     |    | KKT
            var x; minimize f: exp(x); s.t. c: x^3 <= 8;                         | 2     | 1  | KKT
            var x; minimize f: exp(x); s.t. c: x^3 >= -8;                        | 1     | 0.906093942 | KKT
            var x; maximize f: x; s.t. c: 1e-12 * exp(x) <= 1e-12;               | 1     | 0  | violates
            var x; minimize f: x; s.t. c: log(x) >= 0;                           | -1    | 1  | defined
            """)
    void refusesWhatIsNoMinimum(String text, String plan, String duals, String fault) {
        Finding finding = judge(text, numbers(plan), numbers(duals));
        assertThat(finding.status()).isEqualTo(Status.IMPRECISE);
        assertThat(finding.message()).contains(fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            var x; minimize f: x^4;                                              | 0     |     | OPTIMAL
            var x >= 0; minimize f: x^3;                                         | 0     |     | OPTIMAL
            var x; minimize f: x^3; s.t. c: 2 * x >= 2;                          | 1     | 1.5 | OPTIMAL
            var x >= 0; maximize f: log(x) - x;                                  | 1     |     | OPTIMAL
            var x; maximize f: x; s.t. c: x^2 <= 4;                              | 2     | 0.25 | OPTIMAL
            var x; maximize f: x; s.t. c: x^2 = 4;                               | -2    | -0.25 | LOCALLY_OPTIMAL
            var x; minimize f: x; s.t. c: x^2 >= 4;                              | 2     | 0.25 | LOCALLY_OPTIMAL
            var x >= 0; var y >= 0; minimize f: x * y;                           | 0 0   |     | LOCALLY_OPTIMAL
            var x; var y; minimize f: (x^2 + y^2 - 1)^2;                         | 0.6 0.8 |   | LOCALLY_OPTIMAL
            var x; var y; minimize f: y - x^2; s.t. c: y >= 2 * x^2;             | 0 0   | 1   | LOCALLY_OPTIMAL
            var x; minimize f: -cos(1e6 * x) + 1000 * x^3;                       | 0     |     | LOCALLY_OPTIMAL
            """)
    void callsAMinimumGlobalOnlyIfTheModelIsConvex(String text, String plan, String duals, Status status) {
        Finding finding = judge(text, numbers(plan), numbers(duals));
        assertThat(finding.status()).as(finding.message()).isEqualTo(status);
    }

    /** The way up leads into the interior of all four bounds, on which an inexact dual seems to press. */
    @Test
    void findsTheWayOutOfAFlatCorner() {
        String text = "var x{1..4} >= 0; maximize f: x[1] * x[2] * x[3]; s.t. c: x[1] + 3 * (x[2] + x[3]) = x[4];";
        assertThat(judge(text, new double[4], -1e-8).message()).contains("only stationary");
    }

    @Test
    void aCertificateCountsOnlyOnLinearRows() {
        Verifier verifier = new Verifier(model("var x >= 0; s.t. c: x - x^2 <= -1; s.t. d: x >= 2; s.t. e: x <= 3;"));
        Solution claim = Solution.of(Status.INFEASIBLE).withFarkas(Values.of(-1, 0, 0));
        assertThat(verifier.check(claim).status()).isEqualTo(Status.IMPRECISE);
        Solution unbounded =
                Solution.of(Status.UNBOUNDED).withPlan(Values.of(2)).withRay(Values.of(1));
        assertThat(verifier.check(unbounded).status()).isEqualTo(Status.IMPRECISE);
    }
}
