package org.ravine.solver.block.split;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.NamePatterns;
import org.ravine.api.Option;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.Values;

/** A linear program as a first stage and the blocks that it links. Immutable. */
public final class Split {
    public static final Option<String> LINKING = Option.text(
            "linking", "", "the variables that link the blocks, by names or patterns; if empty, they are searched for");

    private final Groups rows;
    private final Groups columns;
    private final Problem twoStage;

    private Split(Groups rows, Groups columns, Problem twoStage) {
        this.rows = rows;
        this.columns = columns;
        this.twoStage = twoStage;
    }

    /**
     * Splits a program at the variables that {@link #LINKING} names, or else at the best that a search finds.
     *
     * @throws InputException if a pattern names nothing, if all variables are named, or if no two blocks are found
     * @throws CancellationException if the monitor says to stop
     */
    public static Split of(Problem lp, Options options, Monitor monitor) {
        List<String> patterns = NamePatterns.split(options.get(LINKING));
        Hypergraph graph = Hypergraph.of(lp);
        boolean automatic = patterns.isEmpty();
        Census census = automatic
                ? Search.best(graph, monitor)
                : new Census(graph, Components.without(graph, named(lp, patterns, monitor)));
        if (automatic && census.parts.size() < 2) {
            throw new InputException("no variables were found that split it into blocks; name them with --set "
                    + LINKING.key() + "=NAMES");
        }
        if (census.parts.isEmpty()) {
            throw new InputException(LINKING.key() + ": no variable is left for a block");
        }
        poll(monitor);
        Layout layout = new Layout(graph, census, automatic);
        Groups rows = layout.rows(lp);
        Groups columns = layout.columns(rows);
        return new Split(rows, columns, new Assembly(lp, rows, columns).twoStage(monitor));
    }

    private static BitSet named(Problem lp, List<String> patterns, Monitor monitor) {
        BitSet named = new BitSet();
        BitSet used = new BitSet();
        for (int j = 0; j < lp.columns(); j++) {
            poll(monitor);
            String name = lp.columnLabels().name(j);
            for (int p = 0; p < patterns.size(); p++) {
                if (NamePatterns.matches(patterns.get(p), name)) {
                    named.set(j);
                    used.set(p);
                }
            }
        }
        int unused = used.nextClearBit(0);
        if (unused < patterns.size()) {
            throw new InputException(LINKING.key() + ": no variable is called '" + patterns.get(unused) + "'");
        }
        return named;
    }

    static void poll(Monitor monitor) {
        if (monitor.shouldStop()) {
            throw new CancellationException();
        }
    }

    /**
     * The first stage, with a scenario of probability 1 for each block. Rows without limits are left out, and so are
     * empty rows that hold.
     */
    public Problem twoStage() {
        return twoStage;
    }

    /** A claim about {@link #twoStage()} as one about the program. A plan or duals that lack a part are left out. */
    public Solution restore(Solution claim) {
        Joined plan = new Joined(Solution::plan, columns, false);
        Joined duals = new Joined(Solution::duals, rows, false);
        Joined farkas = new Joined(Solution::farkas, rows, true);
        Joined ray = new Joined(Solution::ray, columns, true);
        LongFunction<Solution> blocks = claim.blocks().orElse(block -> Solution.of(claim.status()));
        for (int group = 0; group < columns.count(); group++) {
            Solution part = group == 0 ? claim : blocks.apply(group - 1L);
            for (Joined vector : List.of(plan, duals, farkas, ray)) {
                vector.take(group, part);
            }
        }
        Solution whole =
                Solution.of(claim.status()).withMessage(claim.message()).withIterations(claim.iterations());
        whole = plan.whole().map(whole::withPlan).orElse(whole);
        whole = duals.whole().map(whole::withDuals).orElse(whole);
        whole = farkas.whole().map(whole::withFarkas).orElse(whole);
        whole = ray.whole().map(whole::withRay).orElse(whole);
        return claim.bound().isPresent() ? whole.withBound(claim.bound().getAsDouble()) : whole;
    }

    /** Such as "121 linking variables and 1000 blocks". */
    public String summary() {
        return counted(columns.size(0), "linking variable") + " and " + counted(columns.count() - 1, "block");
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** One vector of a claim, put together from its parts. */
    private static final class Joined {
        private final Function<Solution, Optional<Values>> vector;
        private final Groups groups;
        private final boolean missingIsZero;
        private final double[] values;
        private boolean any;
        private boolean all = true;

        Joined(Function<Solution, Optional<Values>> vector, Groups groups, boolean missingIsZero) {
            this.vector = vector;
            this.groups = groups;
            this.missingIsZero = missingIsZero;
            values = new double[groups.total()];
        }

        void take(int group, Solution claim) {
            Optional<Values> part = vector.apply(claim);
            any |= part.isPresent();
            all &= part.isPresent() || groups.size(group) == 0;
            for (int k = 0; part.isPresent() && k < groups.size(group); k++) {
                values[groups.member(group, k)] = part.get().get(k);
            }
        }

        Optional<Values> whole() {
            return any && (all || missingIsZero) ? Optional.of(Values.of(values)) : Optional.empty();
        }
    }
}
