package org.ravine.engine.diagnose;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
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
import org.ravine.api.Values;
import org.ravine.engine.run.Panel;
import org.ravine.engine.verify.Multipliers;
import org.ravine.engine.verify.Shapes;
import org.ravine.engine.verify.Verifier;

/**
 * Finds conflicts that share no constraint, except protected ones. Each is shrunk in three passes: the constraints that
 * may move, with all the protected ones in force; then the protected ones; then the bounds. So a conflict blames as few
 * changeable constraints as it can, and none at all if the protected ones are enough.
 */
public final class ConflictFinder {
    private final Problem problem;
    private final Leeway leeway;
    private final Panel panel;

    /** The limits that no conflict has used up. */
    private Problem rest;

    public ConflictFinder(Problem problem, Leeway leeway, Panel panel) {
        this.problem = problem;
        this.leeway = leeway;
        this.panel = panel;
        rest = Problems.withoutCosts(problem.relaxed());
    }

    /**
     * Hands on each conflict as it is found.
     *
     * @param known a certificate for the whole problem, if there is one
     */
    public void find(int most, Optional<Values> known, Consumer<Conflict> found) {
        panel.supervisor().stage(Stage.CONFLICTS);
        List<Limit> crossed = Verifier.crossings(rest);
        for (Limit upper : crossed.subList(0, Math.min(most, crossed.size()))) {
            Limit lower = upper.on(Limit.Side.LOWER);
            found.accept(Argument.of(problem, leeway, List.of(lower, upper), limit -> 1, true));
            rest = Problems.without(
                    rest, upper.owner() == Limit.Owner.CONSTRAINT ? List.of(lower, upper) : List.of(upper));
        }
        for (int count = crossed.size(); count < most && !panel.supervisor().shouldStop(); count++) {
            Optional<Values> certificate =
                    count == 0 ? known : panel.solveDerived(rest).finding().farkas();
            if (certificate.isEmpty()) {
                return;
            }
            Conflict conflict = shrink(certificate.get());
            found.accept(conflict);
            int[] rows = conflict.members().stream()
                    .map(Conflict.Member::limit)
                    .filter(limit -> limit.owner() == Limit.Owner.CONSTRAINT)
                    .mapToInt(Limit::index)
                    .toArray();
            boolean allProtected = Arrays.stream(rows).allMatch(leeway::isProtected);
            rest = Problems.without(
                    rest, Problems.limitsOf(Arrays.stream(rows).filter(i -> allProtected || !leeway.isProtected(i))));
        }
    }

    /** A search that is stopped still gives a conflict, only not a proven least one. */
    private Conflict shrink(Values first) {
        Optional<Panel.Specialist<SimplexService>> simplex = panel.specialist(SimplexService.class);
        if (simplex.isEmpty()) {
            return argue(first, bound -> true, false);
        }
        Values certificate = first;
        try {
            certificate = new Pass(certificate, false, simplex.get()).sharpen();
            Pass movable = new Pass(certificate, true, simplex.get());
            certificate = movable.filterRows(i -> !leeway.isProtected(i));
            Pass kept = new Pass(certificate, false, simplex.get());
            certificate = kept.filterRows(leeway::isProtected);
            Pass bounds = new Pass(certificate, false, simplex.get());
            Set<Limit> needed = bounds.filterBounds();
            // Without a member, a relaxation that has a plan may still have no integer one.
            boolean irreducible = Shapes.hasLinearPlans(problem)
                    && Stream.of(movable, kept, bounds).allMatch(pass -> pass.filter.isConclusive());
            return argue(bounds.certificate(), needed::contains, irreducible);
        } catch (CancellationException stopped) {
            return argue(certificate, bound -> true, false);
        }
    }

    private Conflict argue(Values certificate, Predicate<Limit> isBoundInForce, boolean irreducible) {
        Multipliers multipliers = new Multipliers(rest, certificate);
        Stream<Limit> bounds = Problems.boundsOf(rest).stream().filter(isBoundInForce);
        List<Limit> limits = Stream.concat(Problems.limitsOf(IntStream.range(0, rest.rows())).stream(), bounds)
                .filter(limit -> multipliers.of(limit) > 0 && Double.isFinite(limit.value(rest)))
                .toList();
        return Argument.of(problem, leeway, limits, multipliers::of, irreducible);
    }

    /** A filter on the rows that a certificate uses, and perhaps on the protected ones too. */
    private final class Pass {
        final Subsystem part;
        final DeletionFilter filter;

        Pass(Values certificate, boolean withProtected, Panel.Specialist<SimplexService> simplex) {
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
            return part.lift(filter.certificate(), rest.rows());
        }
    }
}
