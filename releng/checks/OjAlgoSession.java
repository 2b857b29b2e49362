package org.ravine.solver.ojalgo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.ravine.api.Feature;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.api.Problem;
import org.ravine.api.Solution;

/**
 * Runs ojAlgo for session.py without Ravine's engine, which would charge it for a check and for the duals, and doubt
 * its verdicts. A line of input has a model and a time limit in seconds. The answer is JSON in Ravine's words.
 */
public final class OjAlgoSession {
    /** The milliseconds after the limit at which ojAlgo is interrupted, since it seldom looks at its clock. */
    private static final long GRACE = 200;

    private OjAlgoSession() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        PrintStream answers = System.out;
        System.setOut(System.err);
        Optimizer reader = Optimizer.load();
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        try (PrintStream codes = new PrintStream(new FileOutputStream(arguments[1]), true, UTF_8)) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                String[] words = line.split("\0", -1);
                Duration limit = Duration.ofMillis((long) (1000 * Double.parseDouble(words[1])));
                Map<String, Object> answer;
                try {
                    answer = solve(reader.read(Path.of(words[0])), limit);
                } catch (InputException | ExecutionException e) {
                    answer = answer("failed", e.toString(), 0);
                }
                answers.println(new Gson().toJson(answer));
                answers.flush();
                codes.println(0);
            }
        }
        Runtime.getRuntime().halt(0);
    }

    private static Map<String, Object> solve(Problem problem, Duration limit)
            throws InterruptedException, ExecutionException {
        if (!Set.of(Feature.INTEGER).containsAll(problem.features())) {
            return answer("not run", "", 0);
        }
        OjAlgoModel model = new OjAlgoModel(problem, Monitor.NONE);
        FutureTask<Map<String, Object>> task = new FutureTask<>(() -> {
            long started = System.nanoTime();
            Solution claim = model.solve(Optional.of(limit));
            Map<String, Object> answer =
                    answer(claim.status().id(), claim.message(), (System.nanoTime() - started) / 1e9);
            claim.plan().ifPresent(plan -> {
                double objective = problem.offset();
                for (int j = 0; j < problem.columns(); j++) {
                    objective += problem.cost().get(j) * plan.get(j);
                }
                answer.put("objective", Double.isFinite(objective) ? objective : null);
            });
            return answer;
        });
        new Thread(task).start();
        try {
            return task.get(limit.toMillis() + GRACE, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            task.cancel(true);
            return answer("limit", "", limit.toMillis() / 1e3);
        }
    }

    private static Map<String, Object> answer(String status, String message, double seconds) {
        return new HashMap<>(Map.of("status", status, "message", message, "seconds", Map.of("solve", seconds)));
    }
}
