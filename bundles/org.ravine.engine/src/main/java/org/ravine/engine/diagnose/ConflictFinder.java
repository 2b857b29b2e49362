package org.ravine.engine.diagnose;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ravine.api.Conflict;
import org.ravine.api.Limit;
import org.ravine.api.Problem;
import org.ravine.api.SimplexService;
import org.ravine.api.Stage;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.run.Effort;
import org.ravine.engine.run.Panel;
import org.ravine.engine.verify.Finding;
import org.ravine.engine.verify.Multipliers;
import org.ravine.engine.verify.Verifier;

/**
 * Finds conflicts that share no constraint, except protected ones. Each is shrunk in three passes: the constraints that
 * may move, with all the protected ones in force; then the protected ones; then the bounds. So a conflict blames as few
 * changeable constraints as it can, and none at all if the protected ones are enough. Those of an integer model's
 * relaxation come first, since they have an argument.
 */
public final class ConflictFinder {
    private final Problem problem;
    private final Leeway leeway;
    private final Panel panel;

    public ConflictFinder(Problem problem, Leeway leeway, Panel panel) {
        this.problem = problem;
        this.leeway = leeway;
        this.panel = panel;
    }

    /**
     * Hands on each conflict as it is found.
     *
     * @param farkas what proved the whole problem infeasible
     * @param isBeyondRepair whether what may not move contradicts itself; the first conflict is then among that
     */
    public void find(int most, Optional<Values> farkas, boolean isBeyondRepair, Consumer<Conflict> found) {
        panel.supervisor().stage(Stage.CONFLICTS);
        Problem rest = Problems.withoutCosts(problem);
        for (int count = 0; count < most; count++) {
            Optional<Conflict> conflict;
            if (count == 0 && isBeyondRepair) {
                List<Limit> movable = Problems.finiteLimits(rest).stream()
                        .filter(limit -> leeway.weight(limit) < POSITIVE_INFINITY)
                        .toList();
                conflict = next(Problems.without(rest, movable), Optional.empty(), true);
            } else {
                conflict = next(rest, count == 0 ? farkas : Optional.empty(), count == 0);
            }
            if (conflict.isEmpty()) {
                return;
            }
            found.accept(conflict.get());
            rest = Problems.without(rest, usedUp(conflict.get()));
        }
    }

    /** What the later conflicts must do without. */
    List<Limit> usedUp(Conflict conflict) {
        List<Limit> limits =
                conflict.members().stream().map(Conflict.Member::limit).toList();
        int[] rows = limits.stream()
                .filter(limit -> limit.owner() == Limit.Owner.CONSTRAINT)
                .mapToInt(Limit::index)
                .toArray();
        boolean allProtected = Arrays.stream(rows).allMatch(leeway::isProtected);
        return rows.length == 0
                ? List.of(limits.get(0).on(Limit.Side.UPPER))
                : Problems.limitsOf(Arrays.stream(rows).filter(i -> allProtected || !leeway.isProtected(i)));
    }

    private Optional<Conflict> next(Problem system, Optional<Values> known, boolean isInfeasible) {
        Optional<Conflict> plain = ofTwoLimits(system);
        if (plain.isPresent() || panel.supervisor().shouldStop()) {
            return plain;
        }
        Problem relaxation = system.relaxed();
        if (known.isPresent()) {
            return Optional.of(shrink(relaxation, known.get()));
        }
        Finding relaxed = panel.solveDerived(relaxation).finding();
        if (relaxed.status() == Status.INFEASIBLE || system.integers().isEmpty()) {
            return relaxed.farkas().map(first -> shrink(relaxation, first));
        } else if (!isInfeasible && panel.decide(system, Effort.FAIR).status() != Status.INFEASIBLE) {
            return Optional.empty();
        }
        return Optional.of(new IntegerFilter(system, Feasibility.of(relaxed), leeway, panel).shrink())
                .filter(conflict -> !conflict.integers().isEmpty());
    }

    /** Limits that cross, or the bounds of an integer variable with no whole number between them. */
    private Optional<Conflict> ofTwoLimits(Problem system) {
        Function<Limit, List<Limit>> both = upper -> List.of(upper.on(Limit.Side.LOWER), upper);
        return Verifier.crossings(system).stream()
                .findFirst()
                .<Conflict>map(upper -> Argument.of(problem, leeway, both.apply(upper), limit -> 1, true))
                .or(() -> Problems.withoutValue(system).stream()
                        .mapToObj(j -> Argument.inWholeNumbers(
                                leeway,
                                both.apply(new Limit(Limit.Owner.VARIABLE, j, Limit.Side.UPPER)),
                                List.of(j),
                                true))
                        .findFirst());
    }

    /** A search that is stopped still gives a conflict, only not a proven least one. */
    private Conflict shrink(Problem rest, Values first) {
        Optional<Panel.Specialist<SimplexService>> simplex = panel.specialist(SimplexService.class);
        if (simplex.isEmpty()) {
            return argue(rest, first, bound -> true, false);
        }
        Values certificate = first;
        try {
            certificate = new Pass(rest, certificate, false, simplex.get()).sharpen();
            Pass movable = new Pass(rest, certificate, true, simplex.get());
            certificate = movable.filterRows(i -> !leeway.isProtected(i));
            Pass kept = new Pass(rest, certificate, false, simplex.get());
            certificate = kept.filterRows(leeway::isProtected);
            Pass bounds = new Pass(rest, certificate, false, simplex.get());
            Set<Limit> needed = bounds.filterBounds();
            boolean irreducible = Stream.of(movable, kept, bounds).allMatch(pass -> pass.filter.isConclusive());
            return argue(rest, bounds.certificate(), needed::contains, irreducible);
        } catch (CancellationException stopped) {
            return argue(rest, certificate, bound -> true, false);
        }
    }

    private Conflict argue(Problem rest, Values certificate, Predicate<Limit> isBoundInForce, boolean irreducible) {
        Multipliers multipliers = new Multipliers(rest, certificate);
        Stream<Limit> bounds = Problems.boundsOf(rest).stream().filter(isBoundInForce);
        List<Limit> limits = Stream.concat(Problems.limitsOf(IntStream.range(0, rest.rows())).stream(), bounds)
                .filter(limit -> multipliers.of(limit) > 0 && Double.isFinite(limit.value(rest)))
                .toList();
        return Argument.of(problem, leeway, limits, multipliers::of, irreducible);
    }

    /** A filter on the rows that a certificate uses, and perhaps on the protected ones too. */
    private final class Pass {
        final int size;
        final Subsystem part;
        final DeletionFilter filter;

        Pass(Problem rest, Values certificate, boolean withProtected, Panel.Specialist<SimplexService> simplex) {
            size = rest.rows();
            part = new Subsystem(
                    rest,
                    IntStream.range(0, rest.rows())
                            .filter(i -> certificate.get(i) != 0 || (withProtected && leeway.isProtected(i)))
                            .toArray());
            filter = new DeletionFilter(part.problem, Subsystem.pick(certificate, part.rows), simplex, panel);
        }

        Values sharpen() {
            filter.sharpen();
            return certificate();
        }

        Set<Limit> filterBounds() {
            return filter.filterBounds().stream().map(part::lift).collect(Collectors.toSet());
        }

        Values filterRows(IntPredicate isCandidate) {
            filter.filterRows(IntStream.range(0, part.rows.length)
                    .filter(r -> isCandidate.test(part.rows[r]))
                    .toArray());
            return certificate();
        }

        Values certificate() {
            return part.lift(filter.certificate(), size);
        }
    }
}
