package org.ravine.linalg.newton;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ravine.api.Monitor;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.ordering.EliminationTree;
import org.ravine.linalg.ordering.Graph;
import org.ravine.linalg.ordering.MinimumDegree;

/** A form of the Newton system with its ordering. */
record Analysis(Form form, EliminationTree tree) {
    /** Ordering a pattern costs about this many times as much as assembling it, spread over a solve's iterations. */
    private static final double ORDERING = 8;

    /**
     * Picks the form of least predicted cost. Forms are tried from the most promising, and one is ordered only if it
     * could repay that work.
     */
    static Analysis cheapest(Blocks blocks, Monitor monitor) {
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

        Analysis best = of(candidates.get(0).form(), monitor);
        double least = candidates.get(0).handicap() * best.cost();
        for (Candidate candidate : candidates.subList(1, candidates.size())) {
            if (candidate.leastCost() + ORDERING * candidate.form().assembly() * candidate.handicap() < least) {
                Analysis other = of(candidate.form(), monitor);
                if (candidate.handicap() * other.cost() < least) {
                    best = other;
                    least = candidate.handicap() * other.cost();
                }
            }
        }
        return best;
    }

    /** Orders one form. */
    static Analysis of(Form form, Monitor monitor) {
        Graph graph = form.graph(monitor);
        return new Analysis(form, new EliminationTree(graph, MinimumDegree.order(graph, monitor)));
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
    }
}
