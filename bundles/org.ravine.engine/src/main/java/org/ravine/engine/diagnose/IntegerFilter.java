package org.ravine.engine.diagnose;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ravine.api.Conflict;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.engine.run.Effort;
import org.ravine.engine.run.Panel;

/**
 * Shrinks a system that has plans, but none in whole numbers, to a conflict. Each test is a search. Constraints that
 * may move are dropped first, then protected ones, then integrality. Bounds go last, since a search among integer
 * variables without bounds may never end.
 */
final class IntegerFilter {
    private final Problem system;
    private final Feasibility relaxation;
    private final Leeway leeway;
    private final Panel panel;
    private final BlockFilter<Demand> filter;

    /** Something that a plan must do. */
    private sealed interface Demand {}

    private record Meet(Limit limit) implements Demand {}

    private record Whole(int column) implements Demand {}

    /**
     * Takes a system that is proven infeasible, and in which each integer variable has a value within its bounds.
     *
     * @param relaxation what is known of the system with no integrality, and so of each such part of it
     */
    IntegerFilter(Problem system, Feasibility relaxation, Leeway leeway, Panel panel) {
        this.relaxation = relaxation;
        this.system = system;
        this.leeway = leeway;
        this.panel = panel;
        List<Demand> demands = new ArrayList<>();
        Problems.finiteLimits(system).forEach(limit -> demands.add(new Meet(limit)));
        system.integers().stream().forEach(j -> demands.add(new Whole(j)));
        filter = new BlockFilter<>(demands, this::test, panel.supervisor()::shouldStop);
    }

    /** A filter that is stopped still gives a conflict, only not an irreducible one. */
    Conflict shrink() {
        filter.filter(demand -> isRow(demand, false));
        filter.filter(demand -> isRow(demand, true));
        discardUntouched();
        filter.filter(Whole.class::isInstance);
        filter.filter(demand -> demand instanceof Meet meet && meet.limit().owner() == Limit.Owner.VARIABLE);
        // A test that had no answer may have one in the smaller system.
        filter.filter(demand -> true);
        discardUntouched();
        List<Demand> kept = filter.kept();
        return Argument.inWholeNumbers(
                leeway, limits(kept), integers(kept), filter.doubtful().isEmpty());
    }

    private boolean isRow(Demand demand, boolean isProtected) {
        return demand instanceof Meet meet
                && meet.limit().owner() == Limit.Owner.CONSTRAINT
                && leeway.isProtected(meet.limit()) == isProtected;
    }

    /** A variable that is in none of the constraints takes any value that it may. */
    private void discardUntouched() {
        BitSet touched = new BitSet();
        IntStream.of(new Subsystem(system, rows(filter.kept())).columns).forEach(touched::set);
        filter.discard(demand -> demand instanceof Whole whole
                ? !touched.get(whole.column())
                : demand instanceof Meet meet
                        && meet.limit().owner() == Limit.Owner.VARIABLE
                        && !touched.get(meet.limit().index()));
    }

    private Feasibility test(Set<Demand> demands) {
        List<Limit> dropped = Problems.finiteLimits(system).stream()
                .filter(limit -> !demands.contains(new Meet(limit)))
                .toList();
        BitSet whole = new BitSet();
        integers(demands).forEach(whole::set);
        Problem rest =
                Problems.without(system, dropped).toBuilder().integers(whole).build();
        Problem part = new Subsystem(rest, rows(demands)).problem;
        return part.integers().isEmpty() ? relaxation : Feasibility.of(panel.decide(part, Effort.BRIEF));
    }

    private static List<Limit> limits(Collection<Demand> demands) {
        return demands.stream()
                .filter(Meet.class::isInstance)
                .map(demand -> ((Meet) demand).limit())
                .toList();
    }

    private static List<Integer> integers(Collection<Demand> demands) {
        return demands.stream()
                .filter(Whole.class::isInstance)
                .map(demand -> ((Whole) demand).column())
                .toList();
    }

    private static int[] rows(Collection<Demand> demands) {
        return limits(demands).stream()
                .filter(limit -> limit.owner() == Limit.Owner.CONSTRAINT)
                .mapToInt(Limit::index)
                .distinct()
                .toArray();
    }
}
