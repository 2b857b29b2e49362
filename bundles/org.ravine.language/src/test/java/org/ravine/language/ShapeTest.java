package org.ravine.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.ravine.api.Monitor;
import org.ravine.api.NonlinearTerms.Shape;
import org.ravine.api.NonlinearTerms.Shapes;
import org.ravine.api.Problem;
import org.ravine.api.Values;
import org.ravine.model.algebra.Elementary;
import org.ravine.model.algebra.Sum;
import org.ravine.model.algebra.Tape;

class ShapeTest {
    /** Free x, y and z; nonnegative p, q and r; and the rest as their bounds say. */
    private static final String VARIABLES = """
            var x; var y; var z; var p >= 0; var q >= 0; var r >= 0; var n <= 0; var big >= 1; var far >= 3;
            var unit >= 0, <= 1; var small >= -0.5, <= 0.5; var angle >= 0, <= 3.141592653589793;
            var two >= 2, <= 2; var zero >= 0, <= 0;
            """;

    private static Shapes shapes(Problem problem, Monitor monitor) {
        return problem.nonlinear().orElseThrow().shapes(problem.columnLower(), problem.columnUpper(), monitor);
    }

    private static void assertShape(Shape expected, String table) {
        List<String> functions = List.of(table.strip().split("; |\n"));
        StringBuilder model = new StringBuilder(VARIABLES);
        for (int i = 0; i < functions.size(); i++) {
            model.append("c" + i + ": " + functions.get(i) + " <= 1;\n");
        }
        List<Shape> shapes =
                shapes(Folder.problem(model.toString()), Monitor.NONE).rows();
        SoftAssertions.assertSoftly(softly -> {
            for (int i = 0; i < functions.size(); i++) {
                softly.assertThat(shapes.get(i)).as(functions.get(i)).isEqualTo(expected);
            }
        });
    }

    @Test
    void composesElementaryFunctions() {
        assertShape(Shape.CONVEX, """
                abs(x - y); exp(x^2 + y); x^2; x^4; (x + y)^6; p^3; x^1.5; 1 / p; 1 / x^0.5; p^-2; n^-2; (big - 1)^3
                2^x; 0.5^x; 0.5^sqrt(p); 3^(x^2); cosh(x); sinh(p); tan(unit); asin(unit); atanh(unit); atan(n)
                tanh(n); asinh(n); acos(-unit); sin(-angle); cos(angle / 2 + 2); -log(x); -sqrt(x + y); atan2(n, 2)
                max(x, y^2, exp(z)); (x less 1)^2; (x^2 + 1)^2; (exp(p) - 1)^2; 1 / log(big); exp(-sqrt(x))
                <<0, 1;-1, 2, 5>> x; (sqrt(unit) - 1)^2; abs(log(unit / 2)); x^two; two * x^2; 1 / min(p, q)
                if p >= 0 then x^2 else 1 / x; max(x^2, -1 - sin(y)^2); asin(x^2); abs(n); max(0, p)
                """);
        assertShape(Shape.CONCAVE, """
                sqrt(x); log(x + y); log10(x); x^0.3; n^3; 1 / n; sin(angle); cos(small); atan(p); tanh(p); asinh(p)
                acosh(x); acos(unit); sinh(n); min(x, log(y), 3); log(log(x)); sqrt(1 - x^2 - y^2); log(1 - exp(x))
                sqrt(min(x, y)); -abs(x); atan2(p, 2); log(sin(angle))
                """);
        assertShape(Shape.AFFINE, """
                x + y; two * x; x / two; abs(p); abs(n - 1); max(p, n); x^zero; zero * log(x); sin(two)
                (x + y)^(two - 1)
                if big > 0 then x else log(-big); (x + y)^2 - x^2 - y^2 - 2 * x * y
                """);
    }

    @Test
    void provesWhatTheRulesAloneDoNot() {
        assertShape(Shape.CONVEX, """
                x * x; 3 * x * x; x * 3 * x; (x + y) * (2 * x + 2 * y + 1); x^2 + x * y + y^2; x^2 - 2 * x * y + y^2
                2 * x^2 - (x - y)^2 + 2 * y^2 + exp(z); (x + y + z)^2 + x * x - x * y + y * y; exp(x^2 - x * y + y^2)
                sqrt(x^2 + y^2); sqrt(1 + (x - y)^2 + 4 * z * z); sqrt(x^2 + x * y + y^2); sqrt(x^2 - 2 * x + 2)
                (abs(x)^3 + abs(y)^3)^(1 / 3); sqrt(max(x, 0)^2 + exp(y)); (x^2 + y^2)^0.75; sqrt(x^4 + y^2)
                log(exp(x) + exp(y)); log(1 + exp(-x)); log(2 * exp(x - y) + 3^z + 1 / p)
                x * log(x); p * log(p / q); p * log(p) - p * log(q); p * (log(p) - log(q) - 1); -p * log(q / p)
                (x + y) * log(x + y); unit * log(unit) + (1 - unit) * log(1 - unit); p * log10(p); big^big
                x^2 / p; (x - y)^2 / (p + q); (x^2 + y^2 + 1) / p; x * x / sqrt(p); p^3 / (q * r); x^4 / p^3
                1 / (p * q); p^-0.5 * q^-2 / r; exp(x) / p; exp(x) * exp(y); p * p * p; p * sqrt(p)
                p * exp(p); big^4 - big^2 + y^2; far^3 - 8 * far^2; unit / (1 - unit); exp(unit) + sin(unit)
                exp(p + q) * (p + q); (p + q)^3 + exp(p + q) - (2 * p + 2 * q)^2 / 8
                """);
        assertShape(Shape.CONCAVE, """
                x * y - x^2 - y^2; x * (1 - x); sqrt(p * q); sqrt(x) * sqrt(y); (p * q * r)^(1 / 3); p^0.1 * q^0.9
                p^0.3 * (q + r)^0.5; sqrt(p * log(big)); log(p * q); -x * log(x); p / (0.3 + p); x^2 / n
                exp(-small^2); log(1 + (unit + 2)^2); unit * exp(-unit); sqrt(unit * (1 - unit))
                """);
    }

    @Test
    void claimsNothingOfWhatBendsBothWays() {
        assertShape(Shape.UNKNOWN, """
                x^3; x * y; p * q; sin(x); cos(angle); sin(angle + 0.001); atan(x); (x^2 - 1)^2; abs(x^2 - 1)
                x^2 + 2.000001 * x * y + y^2; p^0.5 * q^0.500001; p / q; x^2 / p^1.001; p * exp(x); p^2 * q^2
                p * log(q); p * log(p / q^2); log(exp(x) + exp(y) - 1); log(x^2 + 1); (x^2 + y^2)^0.49; sqrt(abs(x))
                x * exp(x); p^4 - p^2; exp(-x^2); min(x^2, y^2); max(log(x), y); if x > 0 then 1; atan2(x, y); x^y
                (1e9 * x + y)^2 - (1e9 * x + y + 1)^2 - x^2 + y^2; (x^2)^0.25; x^2 * log(x^2); sqrt(x^2) - 2 * abs(y)
                """);
    }

    @Test
    void claimsNothingOnADomainThatIsNotConvex() {
        assertShape(Shape.UNKNOWN, """
                1 / x; x^-2; 1 / x^2; 1 / small; log(x^2 - 1); log(x^2); sqrt(x^2 - 1); (x^2 - 1)^1.5; log(abs(x))
                x^2 / y; sqrt(x * y); log(x * y); 1 / (x^2 + y^2); tan(angle); acosh(x^2); (-2)^x; x / x
                sqrt(x^2 - 2 * x + 0.9999999999999); sqrt(x^2 - 2.0000000000001 * x * y + y^2); asin(2 - x^2)
                zero * log(x^2 - 1); y^2 + zero / x; max(p, -sqrt(x^2 - 1)); 1^(1 / x); x^2 + 1 / zero
                if sqrt(x^2 - 1) >= 0 then y else z; if x > 1 or x < -1 then 0 else log(-big)
                """);
    }

    @Test
    void judgesTheObjectiveAndLongRows() {
        Shapes shapes = shapes(Folder.problem("""
                set I := 1..500; var x{I} >= 0; maximize o: -sum{i in I} x[i] * log(x[i]);
                chain: sum{i in I} x[i]^2 - sum{i in I: i > 1} x[i] * x[i - 1] <= 1;
                bent: sum{i in I} x[i]^2 - 1.001 * sum{i in I: i > 1} x[i] * x[i - 1] <= 1;
                mean: prod{i in 1..49} x[i]^(1 / 49) >= 1;
                """), Monitor.NONE);
        assertThat(shapes).isEqualTo(new Shapes(Shape.CONCAVE, List.of(Shape.CONVEX, Shape.UNKNOWN, Shape.CONCAVE)));
    }

    @Test
    void sweepsADeepTapeWithoutRecursion() {
        List<Sum> rows = new ArrayList<>(List.of(new Sum.Builder().add(1, 0).build()));
        for (int depth = 0; depth < 10_000; depth++) {
            Sum next = Sum.of(Elementary.SQRT, rows.get(depth));
            rows.add(new Sum.Builder().add(1, next).add(1).build());
        }
        Tape tape = new Tape(Sum.of(0), rows, new int[] {0}, 1, entries -> {});
        assertThat(tape.shapes(Values.of(0), Values.of(9), Monitor.NONE).rows()).endsWith(Shape.CONCAVE);
    }

    @Test
    void stopsWhenTold() {
        Problem problem = Folder.problem("var x; minimize o: exp(x);");
        Monitor stopped = new Monitor() {
            @Override
            public boolean shouldStop() {
                return true;
            }
        };
        assertThatThrownBy(() -> shapes(problem, stopped)).isInstanceOf(CancellationException.class);
    }
}
