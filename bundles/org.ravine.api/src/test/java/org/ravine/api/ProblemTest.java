package org.ravine.api;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import org.junit.jupiter.api.Test;

class ProblemTest {
    private static final SparseMatrix MATRIX = SparseMatrix.ofRows(new double[] {1, 0, 2}, new double[] {0, 3, 4});

    @Test
    void entriesMayComeInAnyOrder() {
        SparseMatrix shuffled = SparseMatrix.builder()
                .add(1, 2, 4)
                .add(0, 0, 1)
                .add(1, 0, 0)
                .add(1, 1, 3)
                .add(0, 2, 2)
                .build(2, 3);
        assertThat(shuffled).isEqualTo(MATRIX);
        assertThat(shuffled.nonzeros()).isEqualTo(4);
    }

    @Test
    void multipliesBothWays() {
        double[] rows = new double[2];
        double[] columns = new double[3];
        MATRIX.multiply(new double[] {1, 2, 3}, rows);
        MATRIX.multiplyTransposed(new double[] {1, -1}, columns);
        assertThat(rows).containsExactly(7, 18);
        assertThat(columns).containsExactly(1, -3, -2);
    }

    @Test
    void refusesTwoEntriesInOnePlace() {
        assertThatThrownBy(
                        () -> SparseMatrix.builder().add(0, 0, 1).add(0, 0, 2).build(1, 1))
                .hasMessageContaining("two entries");
    }

    @Test
    void nothingChangesABuiltProblem() {
        double[] cost = {1, 2, 3};
        BitSet integers = new BitSet();
        Problem.Builder builder = Problem.builder(MATRIX)
                .objective(Sense.MAXIMIZE, Values.of(cost))
                .integers(integers);
        Problem problem = builder.build();
        cost[0] = 9;
        integers.set(0);
        builder.offset(5);
        problem.cost().toArray()[1] = 9;
        assertThat(problem.cost()).isEqualTo(Values.of(1, 2, 3));
        assertThat(problem.offset()).isZero();
        assertThat(problem.features()).isEmpty();
    }

    @Test
    void relaxingDropsOnlyIntegrality() {
        Problem problem = Problem.builder(MATRIX)
                .integers(BitSet.valueOf(new long[] {2}))
                .hessian(SparseMatrix.builder().add(2, 0, 1).build(3, 3))
                .build();
        assertThat(problem.features()).containsExactly(Feature.INTEGER, Feature.QUADRATIC);
        assertThat(problem.relaxed().features()).containsExactly(Feature.QUADRATIC);
    }

    @Test
    void aDenominatorStaysUntilItIsDropped() {
        Denominator divisor = new Denominator(Values.of(1, 0, 2), 4);
        Problem problem = Problem.builder(MATRIX).denominator(divisor).build();
        assertThat(divisor.at(Values.of(1, 2, 3))).isEqualTo(11);
        assertThat(problem.relaxed().denominator()).contains(divisor);
        assertThat(problem.features()).containsExactly(Feature.FRACTIONAL);
        assertThat(problem.withLinearObjective().features()).isEmpty();
        assertThatThrownBy(problem.toBuilder().hessian(SparseMatrix.builder().build(3, 3))::build)
                .hasMessageContaining("does not go with a Hessian");
        assertThatThrownBy(problem.toBuilder().denominator(new Denominator(Values.of(1), 0))::build)
                .hasMessageContaining("each column");
        assertThatThrownBy(() -> new Denominator(Values.of(Double.NaN), 0)).hasMessageContaining("finite");
    }

    @Test
    void refusesMalformedParts() {
        assertThatThrownBy(Problem.builder(MATRIX).objective(Sense.MINIMIZE, Values.of(1, Double.NaN, 3))::build)
                .hasMessageContaining("column 1");
        assertThatThrownBy(Problem.builder(MATRIX).rowBounds(Values.of(0), Values.of(1))::build)
                .hasMessageContaining("each row");
        assertThatThrownBy(Problem.builder(MATRIX).rowBounds(Values.of(0, POSITIVE_INFINITY), Values.of(1, 1))::build)
                .hasMessageContaining("row 1");
        assertThatThrownBy(Problem.builder(MATRIX)
                        .hessian(SparseMatrix.builder().add(0, 2, 1).build(3, 3))::build)
                .hasMessageContaining("lower triangle");
    }
}
