package org.ravine.editing.core;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ravine.api.Monitor;
import org.ravine.editing.Editing;
import org.ravine.editing.Issue;
import org.ravine.editing.Workspace;

/** See {@link Editing#warmUp}. */
final class WarmUp {
    private static final int ROUNDS = 4;
    private static final int COPIES = 25;

    /** Each copy has its number in place of the @. */
    private static final String MODEL = """
            set S@;  # members
            param a@{S@, 1..3} >= 0, default 1;
            param b@{i in S@} := sum{k in 1..3} a@[i, k] / 2;
            var x@{i in S@, 1..3} >= 0, <= b@[i];
            s.t. c@{i in S@, k in 1..3: k > 1}: x@[i, k] - 2 * x@[i, k - 1] <= (if k = 2 then 1 else a@[i, k]);
            minimize z@: sum{i in S@} (x@[i, 1] + 0.5 * x@[i, 2]);
            """;

    private static final String DATA = """
            set S@ := p q 'r s';
            param a@ := p 1 2.5  q 2 3  q 3 40;
            """;

    /** Last lines: none, one with a wrong name, and one that is half typed. */
    static final List<String> ENDINGS = List.of("", "display bb1['p'];", "var y >= (1 +");

    private WarmUp() {}

    static void run(Editing editing, Monitor monitor) {
        try {
            for (int k = 0; k < ROUNDS * ENDINGS.size() && !monitor.shouldStop(); k++) {
                check(editing, ENDINGS.get(k % ENDINGS.size()), monitor);
            }
        } catch (CancellationException e) {
            // The user's own checks do the rest.
        }
    }

    static List<Issue> check(Editing editing, String ending, Monitor monitor) {
        Path model = Path.of("ravine-warm-up", "sample.mod").toAbsolutePath();
        Path data = model.resolveSibling("sample.dat");
        Workspace workspace = Workspace.of(Map.of(model, copies(MODEL) + ending, data, copies(DATA)));
        return editing.open(model, workspace, monitor).issues(monitor);
    }

    private static String copies(String text) {
        return IntStream.rangeClosed(1, COPIES)
                .mapToObj(copy -> text.replace("@", Integer.toString(copy)))
                .collect(Collectors.joining());
    }
}
