package org.ravine.solver.inequalities.elimination;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ravine.api.Limit;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;

class EliminationTest {
    private record Run(Elimination elimination, List<Set<Limit>> histories) {}

    /** Takes the first variables out of A x ≤ 1. */
    private static Run eliminate(int count, double[]... a) {
        int columns = a[0].length;
        Given given = new Given(Problem.builder(SparseMatrix.ofRows(a))
                .columnBounds(Values.filled(columns, NEGATIVE_INFINITY), Values.filled(columns, POSITIVE_INFINITY))
                .rowBounds(Values.filled(a.length, NEGATIVE_INFINITY), Values.filled(a.length, 1))
                .build());
        BitSet doomed = new BitSet();
        doomed.set(0, count);
        Elimination elimination = new Elimination(columns, doomed, 100_000, row -> true, Monitor.NONE);
        assertThat(elimination.run(given)).isEmpty();
        return new Run(
                elimination,
                elimination.inequalities().stream()
                        .map(row -> Set.copyOf(given.origins(row)))
                        .toList());
    }

    /** The second step has four pairs. Two of them would sum all four rows, where three are enough. */
    @Test
    void theFirstRuleCutsASumOfTooManyRows() {
        Run run = eliminate(
                2, new double[] {1, 3, 1}, new double[] {1, -3, 2}, new double[] {-1, 1, 4}, new double[] {-1, -1, 8});
        assertThat(run.elimination().cutBySize).isEqualTo(2);
        assertThat(run.elimination().cutByInclusion).isZero();
        assertThat(run.histories()).hasSize(2).allMatch(history -> history.size() == 3);
    }

    /** The last history has the same signature as the least, and other members. */
    @Test
    void theSecondRuleCutsASumThatHoldsAnother() {
        MinimalHistories<String> kept = new MinimalHistories<>();
        History pair = History.of(1).union(History.of(3));
        kept.offer(pair.union(History.of(2)), "before");
        kept.offer(pair, "least");
        kept.offer(pair.union(History.of(4)), "after");
        kept.offer(pair, "again");
        kept.offer(History.of(1).union(History.of(3 + Long.SIZE)), "alike");
        assertThat(kept.items()).containsExactly("least", "alike");
        assertThat(kept.cut).isEqualTo(3);
    }

    @Test
    void bothRulesHoldInADegenerateSystem() {
        Random random = new Random(1);
        double[][] a = new double[70][];
        Arrays.setAll(a, i -> random.ints(12, -4, 5).mapToDouble(k -> k / 4).toArray());
        Run run = eliminate(4, a);
        assertThat(run.elimination().cutBySize).isPositive();
        assertThat(run.elimination().cutByInclusion).isPositive();
        assertThat(run.histories())
                .isNotEmpty()
                .doesNotHaveDuplicates()
                .allMatch(history -> history.size() <= 5
                        && run.histories().stream().filter(history::containsAll).count() == 1);
    }
}
