package org.ravine.report;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ravine.api.Problem;
import org.ravine.api.Repair;
import org.ravine.api.Result;
import org.ravine.api.Scenarios;
import org.ravine.api.Sense;
import org.ravine.api.Status;
import org.ravine.linalg.smooth.Functions;

/** A result in a sentence. */
final class Verdict {
    private Verdict() {}

    /** The status, and what it means. */
    static String of(Outcome outcome) {
        return title(outcome) + ": " + explanation(outcome);
    }

    static String title(Outcome outcome) {
        return outcome.status().substring(0, 1).toUpperCase(Locale.ROOT)
                + outcome.status().substring(1).replace('-', ' ');
    }

    static String explanation(Outcome outcome) {
        String meaning = outcome.solved().map(Verdict::meaning).orElse("");
        boolean isVerdict =
                outcome.solved().filter(s -> s.result().status().isVerdict()).isPresent();
        return (isVerdict ? Stream.of(meaning, outcome.message()) : Stream.of(outcome.message(), meaning))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }

    private static String meaning(Outcome.Solved solved) {
        Result result = solved.result();
        String repaired = result.repair()
                .filter(repair -> isOptimum(repair.status()))
                .map(repair -> "; after " + (isLeast(repair) ? "the least" : "a") + " repair, " + objective(solved))
                .orElse("");
        return switch (result.status()) {
            case OPTIMAL -> objective(solved) + bound(solved);
            case LOCALLY_OPTIMAL ->
                hasObjective(solved)
                        ? objective(solved) + "; a better plan may lie elsewhere"
                        : "the plan meets all the constraints, and there is no objective";
            case INFEASIBLE -> "no plan meets all the constraints" + repaired;
            case UNBOUNDED -> endless(solved.problem()) + repaired;
            default ->
                result.estimate()
                        .map(known -> sampled(solved, known))
                        .orElseGet(() -> progress(solved) + bound(solved));
        };
    }

    private static String sampled(Outcome.Solved solved, Result.Estimate estimate) {
        if (!suitsSample(solved.result()) || solved.result().objective().isEmpty()) {
            return "";
        }
        String lower = Text.number(estimate.lower());
        String upper = Text.number(estimate.upper());
        String interval;
        if (Double.isFinite(estimate.lower())) {
            interval = Double.isFinite(estimate.upper()) ? "between " + lower + " and " + upper : "at least " + lower;
        } else {
            interval = Double.isFinite(estimate.upper()) ? "at most " + upper : "";
        }
        return "in the sample, " + objective(solved)
                + (interval.isEmpty()
                        ? ""
                        : "; with " + Text.percent(estimate.confidence()) + " confidence, the true optimum is "
                                + interval);
    }

    /** Whether the plan meets the constraints of a sample. */
    static boolean suitsSample(Result result) {
        return result.estimate().isPresent()
                && result.residuals().filter(r -> r.primal() <= Rounding.NOISE).isPresent();
    }

    /** A system of equations, such as a power flow, has the objective 0 at the plan and all round it. */
    private static boolean hasObjective(Outcome.Solved solved) {
        Functions functions = new Functions(solved.problem());
        double[] plan = solved.result().plan().orElseThrow().toArray();
        return DoubleStream.of(0, 0.3, -0.7, 11).anyMatch(shift -> {
            double[] point = new double[plan.length];
            Arrays.setAll(point, j -> plan[j] + shift * Math.sqrt(j + 2) * (1 + Math.abs(plan[j])));
            return functions.evaluate(point, new double[functions.rows()]) != 0;
        });
    }

    /** What a search has proven of an integer model. */
    private static String bound(Outcome.Solved solved) {
        Result result = solved.result();
        double bound = result.bound().orElse(Double.NaN);
        if (!Double.isFinite(bound) || solved.problem().denominator().isPresent()) {
            return "";
        }
        double noise = Rounding.priceNoise(solved.problem(), result);
        return "; bound " + Text.objective(Rounding.cleaned(bound, noise))
                + (Double.isFinite(gap(result)) ? ", gap " + Text.percent(gap(result)) : "");
    }

    /** The relative distance of a feasible plan from a search's bound, or NaN. */
    static double gap(Result result) {
        return result.feasible() && result.bound().isPresent()
                ? result.residuals().map(Result.Residuals::gap).orElse(Double.NaN)
                : Double.NaN;
    }

    /** A ratio has no value where its denominator is 0, and none of its plans is the best if it has a bound. */
    private static String progress(Outcome.Solved solved) {
        Result result = solved.result();
        if (!result.feasible()) {
            return result.message().contains("no feasible plan") ? "" : "no feasible plan is known";
        }
        boolean isBeyondReach =
                solved.problem().denominator().isPresent() && result.bound().isPresent();
        return isBeyondReach || result.objective().isEmpty() ? "" : "the best plan so far has " + objective(solved);
    }

    static boolean isOptimum(Status status) {
        return status == Status.OPTIMAL || status == Status.LOCALLY_OPTIMAL;
    }

    static boolean isLeast(Repair repair) {
        return repair.size().isLeast() && repair.costSize().isLeast();
    }

    static String endless(Problem problem) {
        return problem.objectiveName() + " can " + (problem.sense() == Sense.MAXIMIZE ? "rise" : "fall")
                + " without end";
    }

    static String objective(Outcome.Solved solved) {
        return solved.problem().objectiveName()
                + (solved.result().objective().isPresent() ? " = " + value(solved) : " has no value");
    }

    static String value(Outcome.Solved solved) {
        double noise = Rounding.priceNoise(solved.problem(), solved.result());
        return Text.objective(Rounding.cleaned(solved.result().objective().orElse(Double.NaN), noise));
    }

    static String size(Problem problem) {
        return Text.count(problem.columns(), "variable") + ", " + Text.count(problem.rows(), "constraint")
                + problem.scenarios()
                        .map(all -> " in the first stage, and " + scenarios(all))
                        .orElse("");
    }

    static String size(Outcome.Solved solved) {
        return size(solved.given())
                + solved.result()
                        .estimate()
                        .map(sample -> "; " + sample.scenarios() + " drawn with the seed " + sample.seed())
                        .orElse("");
    }

    /** How many there are, and the size of the first. */
    static String scenarios(Scenarios all) {
        BigInteger count = all.count();
        if (count.signum() == 0) {
            return "no scenarios";
        }
        return (count.bitLength() < Long.SIZE
                        ? Text.count(count.longValue(), "scenario")
                        : Text.number(new BigDecimal(count), 3) + " scenarios")
                + " of " + Text.count(all.get(0).block().columns(), "variable") + " and "
                + Text.count(all.get(0).block().rows(), "constraint");
    }

    static String effort(Result result) {
        return result.solver() + ", "
                + (result.iterations() > 0 ? Text.count(result.iterations(), "iteration") + ", " : "")
                + Text.seconds(result.time());
    }
}
