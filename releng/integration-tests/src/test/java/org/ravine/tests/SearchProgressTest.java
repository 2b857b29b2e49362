package org.ravine.tests;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.tests.Models.of;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.BitSet;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.ClassPathEngine;
import org.ravine.engine.Engine;
import org.ravine.report.History;
import org.ravine.report.HtmlReport;
import org.ravine.report.JsonOutput;
import org.ravine.report.Outcome;
import org.ravine.report.PlainTrace;
import org.ravine.report.ResultFile;

/** What the user is shown of a search, whose course is scripted. */
class SearchProgressTest {
    /** Maximizes 5x + 4y with 6x + 4y <= 24 and x + 2y <= 6. The relaxation gives 21, and the optimum is 20. */
    private static final Problem PROBLEM =
            Models.maximize(of(5, 4), of(NEGATIVE_INFINITY, 6, 4, 24), of(NEGATIVE_INFINITY, 1, 2, 6)).toBuilder()
                    .objectiveName("profit")
                    .integers(BitSet.valueOf(new long[] {0b11}))
                    .build();

    private final StringWriter trace = new StringWriter();
    private volatile boolean isCancelled;
    private final History history = new History(PROBLEM, new Monitor() {
        @Override
        public boolean shouldStop() {
            return isCancelled;
        }
    });

    private Outcome search(Solution end) {
        Engine engine = new ClassPathEngine().create();
        engine.addSolver(new ScriptedSolver("scripted", 0, (problem, monitor) -> {
            monitor.search(0, 0, NaN, POSITIVE_INFINITY, NaN);
            monitor.search(2, 1, NaN, 21, NaN);
            monitor.search(5, 3, 18, 20.7, 0.15);
            isCancelled = end.status() == Status.CANCELLED;
            while (isCancelled && !monitor.shouldStop()) {
                LockSupport.parkNanos(1_000_000);
            }
            return end.withIterations(5);
        }));
        Result result = engine.solve(
                PROBLEM,
                Solving.options("scripted", "presolve=false", "scaling=false"),
                new PlainTrace(PROBLEM, history, new PrintWriter(trace, true)));
        return Outcome.of("model", Duration.ZERO, PROBLEM, result);
    }

    private static Solution unfinished(Status status) {
        return Solution.of(status).withPlan(Values.of(2, 2)).withBound(20.7);
    }

    private static String printed(Outcome outcome) {
        return Solving.printed(PROBLEM, outcome.solved().orElseThrow().result());
    }

    @Test
    void eachLineHasWhatIsKnownOfTheIncumbentTheBoundAndTheGap() {
        search(unfinished(Status.LIMIT));

        assertThat(trace.toString().lines())
                .containsExactly(
                        "iteration 0  nodes 0  no plan yet",
                        "iteration 2  nodes 1  no plan yet  bound 21",
                        "iteration 5  nodes 3  incumbent 18  bound 20.7  gap 15%");
        assertThat(history.steps())
                .extracting(History.Step::text)
                .endsWith("nodes 3  incumbent 18  bound 20.7  gap 15%");
    }

    @ParameterizedTest
    @EnumSource(names = {"LIMIT", "CANCELLED"})
    void anUnfinishedSearchShowsItsBestPlanAndItsBoundInEveryForm(Status status) throws IOException {
        Outcome outcome = search(unfinished(status));
        StringWriter text = new StringWriter();
        JsonOutput.print(outcome, false, new PrintWriter(text));
        JsonObject json = JsonParser.parseString(text.toString()).getAsJsonObject();
        ByteArrayOutputStream table = new ByteArrayOutputStream();
        ResultFile.CSV.write(outcome, table, Monitor.NONE);

        String verdict = "the best plan so far has profit = 18; bound 20.7, gap 15%";
        assertThat(printed(outcome)).containsSubsequence(verdict, "Best plan so far", "is not proven best");
        assertThat(HtmlReport.of(outcome, history))
                .containsSubsequence(verdict, "Convergence", ">incumbent<", ">bound<", ">gap<")
                .doesNotContain("NaN", "violation");
        assertThat(text.toString()).contains("\"status\":\"" + status.id(), "\"feasible\":true", "\"bound\":20.7");
        assertThat(json.getAsJsonObject("residuals").get("gap").getAsDouble()).isCloseTo(0.15, within(1e-12));
        assertThat(table.toString()).containsSubsequence("bound,20.7", "gap,0.1");
    }

    @Test
    void anOptimumShowsItsBoundToo() {
        Solution best = Solution.of(Status.OPTIMAL).withPlan(Values.of(4, 0));

        assertThat(printed(search(best.withBound(20.001))))
                .startsWith("Optimal: profit = 20; bound 20.001, gap 0.005%");
        assertThat(printed(search(best.withBound(20 + 1e-13)))).startsWith("Optimal: profit = 20; bound 20, gap 0%");
    }

    @Test
    void aPointThatIsNoPlanHasNoGap() {
        assertThat(printed(search(unfinished(Status.LIMIT).withPlan(Values.of(3, 1.5)))))
                .contains("no feasible plan is known; bound 20.7")
                .doesNotContain("gap", "Best plan");
    }
}
