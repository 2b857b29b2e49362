package org.ravine.conformance.checks;

import static org.ravine.conformance.models.Sketch.INF;
import static org.ravine.conformance.models.Sketch.maximize;
import static org.ravine.conformance.models.Sketch.minimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.ravine.api.LeastSquaresService;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.conformance.guard.Breach;
import org.ravine.conformance.judge.Judge;
import org.ravine.conformance.judge.Plan;
import org.ravine.conformance.models.Sketch;

/** The shifts of a {@link LeastSquaresService}. The rows' values are unique, even if the plan is not. */
record LeastSquaresChecks(Subject subject, LeastSquaresService service) {
    /** A system with its weights, the rows' values at the least shift, and a multiple of the duals. */
    private record Shift(String id, Problem problem, Values weights, Values activities, Values duals) {
        Shift(String id, Sketch system, Values weights, Values activities, Values duals) {
            this("least-squares/" + id, system.problem(), weights, activities, duals);
        }

        void require(Solution claim) {
            Expect.noFault(new Judge(problem).misfit(claim));
            Breach.unless(claim.status() == Status.OPTIMAL, Expect.noVerdict(claim));
            Plan plan = new Plan(problem, claim.plan().orElseThrow(() -> new Breach("there is no plan")));
            double[] found = new double[problem.rows()];
            Arrays.setAll(found, plan::activity);
            Expect.near("the rows' values", Values.of(found), activities, Expect.VECTOR);
            Values given = claim.duals().orElseThrow(() -> new Breach("there are no duals"));
            Expect.near("the duals, scaled to a largest of 1,", unit(given), unit(duals), Expect.VECTOR);
        }

        boolean accepts(Solution claim) {
            try {
                require(claim);
                return true;
            } catch (Breach e) {
                return false;
            }
        }

        private static Values unit(Values vector) {
            double largest = vector.largest();
            return Values.of(
                    Arrays.stream(vector.toArray()).map(v -> v / largest).toArray());
        }
    }

    private static Sketch apart(Sketch variable) {
        return variable.atLeast(3, 1).atMost(1, 1);
    }

    private static List<Shift> shifts() {
        Values even = Values.of(1, 1);
        Values opposed = Values.of(1, -1);
        return List.of(
                new Shift("two-rows", apart(minimize(0)), even, Values.of(2, 2), opposed),
                // (3 - x)² + 4 (x - 1)² is least at 1.4.
                new Shift("weights", apart(minimize(0)), Values.of(1, 2), Values.of(1.4, 1.4), opposed),
                new Shift("hard-row", apart(minimize(0)), Values.of(1, INF), Values.of(1, 1), opposed),
                new Shift("bounds", apart(minimize(0)).bound(0, 0, 1.5), even, Values.of(1.5, 1.5), Values.of(3, -1)),
                new Shift("costs-ignored", apart(maximize(9)), even, Values.of(2, 2), opposed),
                new Shift(
                        "equalities",
                        minimize(0, 0)
                                .exactly(1, 1, 0)
                                .exactly(2, 0, 1)
                                .exactly(6, 1, 1)
                                .free(),
                        Values.of(1, 1, 1),
                        Values.of(2, 3, 5),
                        Values.of(-1, -1, 1)),
                new Shift(
                        "slack-and-empty-rows",
                        apart(minimize(0)).between(0, 9, 1).atLeast(2, 0),
                        Values.of(1, 1, 1, 1),
                        Values.of(2, 2, 2, 0),
                        Values.of(1, -1, 0, 2)));
    }

    List<Trial> trials() {
        List<Trial> trials = new ArrayList<>();
        for (Shift shift : shifts()) {
            trials.add(new Trial(shift.id(), 1, over -> shift.require(ask(shift, new Watch(shift::accepts, over)))));
        }
        trials.add(new Trial("least-squares/stop", 1, this::stop));
        trials.addAll(new Isolation(() -> shifts().stream()
                        .map(s -> new Isolation.Call(s.id(), s::accepts, watch -> Expect.bits(ask(s, watch))))
                        .toList())
                .trials("least-squares/"));
        return trials;
    }

    private Solution ask(Shift shift, Watch watch) {
        return service.leastSquares(shift.problem(), shift.weights(), subject.options(), watch);
    }

    private void stop(BooleanSupplier over) {
        Shift shift = shifts().get(0);
        Watch watch = new Watch(shift::accepts, over);
        ask(shift, watch);
        watch.stop();
        Status status = Stopping.run(watch, Stopping.NEVER, () -> {
            try {
                return ask(shift, watch).status();
            } catch (CancellationException e) {
                return Status.CANCELLED;
            }
        });
        Breach.unless(status == Status.CANCELLED, "it was told to stop, and returned " + status.id());
    }
}
