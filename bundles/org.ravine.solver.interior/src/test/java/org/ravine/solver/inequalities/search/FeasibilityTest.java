package org.ravine.solver.inequalities.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.solver.interior.Examples.MEANS;
import static org.ravine.solver.interior.Examples.of;

import org.junit.jupiter.api.Test;
import org.ravine.api.Problem;
import org.ravine.api.Solution;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.solver.interior.form.Pair;
import org.ravine.solver.interior.form.Side;
import org.ravine.solver.interior.form.StandardForm;

class FeasibilityTest {
    private static Problem eight(double difference) {
        return Problem.builder(SparseMatrix.ofRows(of(1, -1)))
                .rowBounds(Values.of(difference), Values.of(difference))
                .columnBounds(Values.of(0, 1), Values.of(2, 3))
                .build();
    }

    @Test
    void example7IsSolvedInTwoIterations() {
        StandardForm form =
                new StandardForm(SparseMatrix.ofRows(of(1, 1, 1, 0), of(1, -3, 0, -1)), of(1, 0), new double[4]);
        Pair pair = new Pair(of(1, 1, 1, 1), new double[2], new double[4]);
        OneVariable method = new OneVariable(Side.primal(form, pair, MEANS), 2.0 / 3);

        assertThat(method.step()).isCloseTo(58.0 / 93, within(1e-12));
        assertThat(pair.u).containsExactly(of(-16.0 / 29, 5.0 / 29), within(1e-12));
        assertThat(pair.x).containsExactly(of(71.0 / 93, 1.0 / 3, 61.0 / 93, 83.0 / 93), within(1e-12));
        assertThat(method.step()).isOne();
        assertThat(pair.x[0] + pair.x[1] + pair.x[2]).isCloseTo(1, within(1e-12));
        assertThat(pair.x[0] - 3 * pair.x[1] - pair.x[3]).isCloseTo(0, within(1e-12));
    }

    @Test
    void example8IsRefutedAtTheFirstIteration() {
        Solution claim = new Feasibility(eight(1.1), 2.0 / 3, MEANS).byIntervals();
        assertThat(claim.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(claim.iterations()).isOne();
        assertThat(claim.farkas().orElseThrow().get(0)).isCloseTo(1.05, within(1e-12));
    }

    @Test
    void withATenthLessExample8HasOnePlan() {
        Solution claim = new Feasibility(eight(1), 2.0 / 3, MEANS).byIntervals();
        assertThat(claim.status()).isEqualTo(Status.OPTIMAL);
        assertThat(claim.plan().orElseThrow().toArray()).containsExactly(of(2, 1), within(1e-8));
    }
}
