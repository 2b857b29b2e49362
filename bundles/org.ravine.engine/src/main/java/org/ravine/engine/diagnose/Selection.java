package org.ravine.engine.diagnose;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.ravine.api.InputException;
import org.ravine.api.NamePatterns;
import org.ravine.api.Problem;

/** The variables that a user picks by {@link NamePatterns}. */
public final class Selection {
    private Selection() {}

    /**
     * The columns that a list names.
     *
     * @throws InputException if it is empty, or an entry names nothing
     */
    public static BitSet columns(Problem problem, String list) {
        BitSet chosen = new BitSet();
        for (String pattern : NamePatterns.split(list)) {
            int[] named = IntStream.range(0, problem.columns())
                    .filter(j ->
                            NamePatterns.matches(pattern, problem.columnLabels().name(j)))
                    .toArray();
            if (named.length == 0) {
                throw new InputException("no variable is called '" + pattern + "'");
            }
            IntStream.of(named).forEach(chosen::set);
        }
        if (chosen.isEmpty()) {
            throw new InputException("name at least one variable");
        }
        return chosen;
    }
}
