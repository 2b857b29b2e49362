package org.ravine.engine.run;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Stage;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.engine.scenario.Sample;
import org.ravine.engine.verify.Finding;

/**
 * A confidence interval for the optimum over all scenarios, after Mak, Morton and Wood (1999). In a minimization, the
 * optimum of a sample is on average no higher than the true one, and the cost of a fixed plan no lower. Each mean is
 * estimated from fresh samples, and each end of the interval may miss with half of the chance that is allowed.
 */
public final class Estimator {
    private static final double CONFIDENCE = 0.95;
    private static final int REPLICATIONS = 10;
    /** The 97.5% point of Student's distribution, with one degree of freedom less than there are replications. */
    private static final double STUDENT = 2.2621571628;
    /** The optima of fewer scenarios are far from normal. */
    private static final int FEWEST = 20;

    private final Problem problem;
    private final Sample sample;
    private final Panel panel;
    private final Consumer<String> remarks;
    private final List<Double> optima = new ArrayList<>();
    private final List<Double> costs = new ArrayList<>();

    /** A fresh sample that has no plan, which proves that the model has none. */
    public record Refutation(Problem problem, Panel.Answer answer) {}

    public Estimator(Problem problem, Sample sample, Panel panel, Consumer<String> remarks) {
        this.problem = problem;
        this.sample = sample;
        this.panel = panel;
        this.remarks = remarks;
    }

    /** What is known before any fresh sample is solved. */
    public static Result.Estimate open(Sample sample) {
        return new Result.Estimate(sample.size(), sample.seed(), CONFIDENCE, NEGATIVE_INFINITY, POSITIVE_INFINITY);
    }

    /** Solves the fresh samples, and tries the plan on them. A side on which one solve proves nothing is given up. */
    public Optional<Refutation> replicate(Values plan) {
        panel.supervisor().stage(Stage.ESTIMATE);
        int size = Math.max((sample.size() + REPLICATIONS - 1) / REPLICATIONS, Math.min(sample.size(), FEWEST));
        for (int k = 0; k < REPLICATIONS && !panel.supervisor().shouldStop(); k++) {
            Problem fresh = problem.toBuilder()
                    .scenarios(new Sample(sample.all(), size, sample.seed(), k + 1))
                    .start(plan)
                    .build();
            if (optima.size() == k) {
                Panel.Answer answer = solve(fresh);
                if (answer.finding().status() == Status.INFEASIBLE) {
                    return Optional.of(new Refutation(fresh, answer));
                }
                addOptimum(answer.finding());
            }
            if (costs.size() == k) {
                addCost(solve(fixed(fresh, plan)).finding());
            }
        }
        return Optional.empty();
    }

    private Panel.Answer solve(Problem fresh) {
        return panel.supervisor().quietly(() -> panel.solveDerived(fresh));
    }

    /** The plan has passed the rows of the first stage, within a tolerance that a solver need not grant. */
    private static Problem fixed(Problem fresh, Values plan) {
        return fresh.toBuilder()
                .columnBounds(plan, plan)
                .rowBounds(
                        Values.filled(fresh.rows(), NEGATIVE_INFINITY), Values.filled(fresh.rows(), POSITIVE_INFINITY))
                .build();
    }

    private void addOptimum(Finding finding) {
        if (finding.status() == Status.OPTIMAL) {
            optima.add(finding.bound().orElse(finding.objective().orElseThrow()));
        } else {
            giveUp("a fresh sample ended as " + finding.status().id(), -1);
        }
    }

    private void addCost(Finding finding) {
        if (finding.status() == Status.OPTIMAL) {
            costs.add(finding.objective().orElseThrow());
        } else if (finding.status() == Status.INFEASIBLE) {
            giveUp("the plan fails in a scenario outside the sample", 1);
        } else {
            giveUp(
                    "the test of the plan on a fresh sample ended as "
                            + finding.status().id(),
                    1);
        }
    }

    private void giveUp(String reason, int side) {
        if (!panel.supervisor().shouldStop()) {
            remarks.accept(reason + ", so the interval has no "
                    + (side * problem.sense().sign() > 0 ? "upper" : "lower") + " end");
        }
    }

    /** The interval from what has been solved. */
    public Result.Estimate estimate() {
        int sign = problem.sense().sign();
        double best = end(optima, -sign);
        double worst = end(costs, sign);
        return new Result.Estimate(
                sample.size(), sample.seed(), CONFIDENCE, Math.min(best, worst), Math.max(best, worst));
    }

    private static double end(List<Double> values, int side) {
        if (values.size() < REPLICATIONS) {
            return side * POSITIVE_INFINITY;
        }
        double mean = values.stream().mapToDouble(v -> v).average().orElseThrow();
        double squares =
                values.stream().mapToDouble(v -> (v - mean) * (v - mean)).sum();
        return mean + side * STUDENT * Math.sqrt(squares / (REPLICATIONS - 1) / REPLICATIONS);
    }
}
