package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.api.Worksheet;
import org.ravine.report.Outcome;
import org.ravine.report.PlainResult;

/** The engine with everything on the class path, and short ways to ask it. */
final class Solving {
    static final Optimizer OPTIMIZER = Optimizer.load();

    private Solving() {}

    /** Takes settings as KEY=VALUE, and a solver by its bare name. */
    static Options options(String... words) {
        Options options = Options.defaults().withThreads(1);
        for (String word : words) {
            int sign = word.indexOf('=');
            options = sign < 0
                    ? options.withSolver(word)
                    : options.with(word.substring(0, sign), word.substring(sign + 1));
        }
        return options;
    }

    static Result solve(Problem problem, String... words) {
        return OPTIMIZER.solve(problem, options(words), Monitor.NONE);
    }

    static void assertOptimal(Result result, double objective) {
        assertThat(result.status()).as(result.message()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective().orElseThrow()).isCloseTo(objective, within(1e-6 * (1 + Math.abs(objective))));
    }

    static String printed(Problem problem, Result result) {
        StringWriter text = new StringWriter();
        PlainResult.print(Outcome.of("model", Duration.ZERO, problem, result), false, new PrintWriter(text));
        return text.toString();
    }

    static Values changed(Values values, int index, double value) {
        double[] copy = values.toArray();
        copy[index] = value;
        return Values.of(copy);
    }

    /** The iterates and the tables of a solve. */
    static final class Recording implements Monitor {
        final List<Values> plans = new ArrayList<>();
        final List<Worksheet> sheets = new ArrayList<>();

        @Override
        public boolean wantsIterates() {
            return true;
        }

        @Override
        public void iterate(Values plan) {
            plans.add(plan);
        }

        @Override
        public void worksheet(Worksheet table) {
            sheets.add(table);
        }
    }

    /** Records a solve of the problem as it was written. */
    static Recording record(Problem problem, String... words) {
        Recording recording = new Recording();
        OPTIMIZER.solve(problem, options(words).with("presolve", "false").with("scaling", "false"), recording);
        return recording;
    }
}
