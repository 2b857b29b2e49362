package org.ravine.linalg.newton;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.ordering.EliminationTree;

/** A form of the Newton system with its ordering. */
record Analysis(Form form, EliminationTree tree) {
    /** Ordering a pattern costs about this many times as much as assembling it, spread over a solve's iterations. */
    private static final double ORDERING = 8;
    /** A form is ordered on the off chance if that adds no more than this share to the solve. */
    private static final double NEGLIGIBLE = 0.02;
    /** A form may fill this much less than its size suggests. */
    private static final double LUCK = 0.7;

    /**
     * Picks the form of least predicted cost. Forms are tried from the most promising, and one is ordered only if it
     * could repay that work. The winner alone may get a dearer ordering.
     */
    static Analysis cheapest(Blocks blocks, Means means) {
        List<Candidate> candidates = new ArrayList<>();
        addNormalForms(candidates, Form.inRows(blocks, Integer.MAX_VALUE), 1);
        // The other forms divide by the tiny diagonal of an equality, and lose digits; they must gain more to win.
        double risk = switch (blocks.rows()) {
            case SLACK -> 1;
            case REGULARIZED -> 3;
            case EXACT -> 1e100;
        };
        if (blocks.isSeparable()) {
            addNormalForms(candidates, Form.inColumns(blocks, Integer.MAX_VALUE), risk);
        }
        // The augmented system's first pivots do the work of the cheapest assembly, in its factorization instead.
        double firstPivots =
                candidates.stream().mapToDouble(c -> c.form().assembly()).min().orElseThrow();
        Form augmented = Form.inRows(blocks, 0);
        candidates.add(new Candidate(augmented, risk, risk * (augmented.leastCost() + 2 * firstPivots)));
        candidates.sort(Comparator.comparingDouble(Candidate::leastCost));

        Analysis best = of(candidates.get(0).form(), means);
        double least = candidates.get(0).handicap() * best.cost();
        for (Candidate candidate : candidates.subList(1, candidates.size())) {
            if (candidate.mayBeat(best, least)) {
                Analysis other = of(candidate.form(), means);
                if (candidate.handicap() * other.cost() < least) {
                    best = other;
                    least = candidate.handicap() * other.cost();
                }
            }
        }
        return new Analysis(best.form, new OrderingSearch(best.form, best.tree.graph(), means).improve(best.tree));
    }

    /** Orders one form greedily. */
    static Analysis of(Form form, Means means) {
        return new Analysis(form, new OrderingSearch(form, form.graph(means.monitor()), means).greedy());
    }

    private double cost() {
        return form.cost(tree);
    }

    /** Adds the plain normal equations, and those that keep the columns far longer than the mean. */
    private static void addNormalForms(List<Candidate> candidates, Form plain, double handicap) {
        candidates.add(Candidate.of(plain, handicap));
        SparseMatrix matrix = plain.matrix();
        int dense = 30 + 5 * matrix.nonzeros() / Math.max(1, matrix.columns());
        Form split = plain.keeping(dense);
        if (split.kept().length > plain.kept().length) {
            candidates.add(Candidate.of(split, 1.5 * handicap));
        }
    }

    private record Candidate(Form form, double handicap, double leastCost) {
        static Candidate of(Form form, double handicap) {
            return new Candidate(form, handicap, handicap * form.leastCost());
        }

        /**
         * Whether to order this form, when the best so far has the handicapped cost {@code least}. All forms come from
         * one matrix, so the sparser mostly fills less: the guess is that a factor's cost falls with the square of the
         * assembly, and rises in proportion to it.
         */
        boolean mayBeat(Analysis best, double least) {
            double ordering = ORDERING * form.assembly();
            if (leastCost + handicap * ordering >= least) {
                return false;
            }
            double ratio = form.assembly() / Math.max(1, best.form.assembly());
            double guess = LUCK * ratio * Math.min(1, ratio) * best.form.factorCost(best.tree);
            return ordering < NEGLIGIBLE * best.cost()
                    || leastCost + handicap * Math.min(guess, form.denseFactorCost()) < least;
        }
    }
}
