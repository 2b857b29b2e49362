package org.ravine.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ravine.api.ModelFormat;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.api.Worksheet;

/** Nonlinear models from MathProg text, and short ways to run the textbook's methods on them. */
final class Smooth {
    static final List<String> ONE_VARIABLE = List.of(
            "uniform-search",
            "digitwise-search",
            "dichotomy",
            "golden-section",
            "parabolic",
            "midpoint",
            "chord",
            "newton-1d",
            "lipschitz-grid",
            "broken-line");
    static final List<String> UNCONSTRAINED = List.of(
            "regular-simplex",
            "deformable-simplex",
            "coordinate-descent",
            "accelerated-coordinate-descent",
            "random-search",
            "conjugate-directions",
            "steepest-descent",
            "conjugate-gradient",
            "newton",
            "damped-newton",
            "dfp");
    static final List<String> CONSTRAINED = List.of(
            "feasible-directions-linear",
            "feasible-directions-nonlinear",
            "gradient-projection",
            "conditional-gradient",
            "penalty",
            "barrier");

    private Smooth() {}

    private record Text(String name, String content) implements ModelFormat.Source {
        @Override
        public InputStream open() {
            return new ByteArrayInputStream(content.getBytes(UTF_8));
        }
    }

    static Problem model(String text) {
        return Solving.OPTIMIZER
                .open(new Text("model.mod", text), List.of(), Options.defaults(), Monitor.NONE)
                .problem();
    }

    /** Takes settings as KEY=VALUE. */
    static Options options(String method, String... settings) {
        return Solving.options(settings).withSolver("nonlinear:" + method);
    }

    static Trace run(Problem problem, String method, String... settings) {
        return new Trace(problem, options(method, settings));
    }

    static void assertNear(Values found, double tolerance, double... wanted) {
        assertThat(found.toArray()).containsExactly(wanted, within(tolerance));
    }

    /** A solve through the engine, with all that it reported. */
    static final class Trace implements Monitor {
        /** The start, and then each iterate. */
        final List<Values> points = new ArrayList<>();

        final List<String> warnings = new ArrayList<>();
        final Result result;
        private final Map<Integer, Worksheet> sheets = new TreeMap<>();

        Trace(Problem problem, Options options) {
            result = Solving.OPTIMIZER.solve(problem, options, this);
        }

        @Override
        public boolean wantsIterates() {
            return true;
        }

        @Override
        public void iterate(Values plan) {
            points.add(plan);
        }

        @Override
        public void worksheet(Worksheet table) {
            sheets.put(points.size() - 1, table);
        }

        @Override
        public void warn(String message) {
            warnings.add(message);
        }

        int steps() {
            return points.size() - 1;
        }

        Values line(int iteration, String name) {
            Worksheet sheet = sheets.get(iteration);
            return sheet.cells().get(sheet.rows().indexOf(name));
        }

        double number(int iteration, String name) {
            return line(iteration, name).get(0);
        }

        Trace passes(int iteration, double... point) {
            assertNear(points.get(iteration), 1e-6, point);
            return this;
        }

        Trace shows(int iteration, String name, double... values) {
            assertNear(Values.of(Arrays.copyOf(line(iteration, name).toArray(), values.length)), 1e-5, values);
            return this;
        }

        /** The engine has accepted an optimum, local or not, with this value and plan. */
        Trace ends(double objective, double... plan) {
            assertThat(result.status()).as(result.message()).isIn(Status.OPTIMAL, Status.LOCALLY_OPTIMAL);
            assertThat(result.objective().orElseThrow()).isCloseTo(objective, within(1e-6 * (1 + Math.abs(objective))));
            assertNear(result.plan().orElseThrow(), 1e-4, plan);
            return this;
        }

        Trace prices(double... duals) {
            assertNear(result.duals().orElseThrow(), 1e-4, duals);
            return this;
        }

        Trace endsWith(Status status, String message) {
            assertThat(result.status()).as(result.message()).isEqualTo(status);
            assertThat(result.message()).contains(message);
            return this;
        }
    }
}
