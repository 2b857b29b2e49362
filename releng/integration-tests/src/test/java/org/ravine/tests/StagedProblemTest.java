package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ravine.api.Monitor;
import org.ravine.api.Sense;
import org.ravine.solver.integer.staged.Policy;
import org.ravine.solver.integer.staged.StagedProblem;
import org.ravine.solver.integer.staged.TooManyStatesException;
import org.ravine.solver.integer.staged.Trajectory;

/** The staged recursion as a program uses it. */
class StagedProblemTest {
    private static final double[][] INCOME = {{0, 8, 14, 15, 16}, {0, 6, 8, 9, 10}, {0, 7, 9, 10, 11}};

    /** Example 3.7 of the textbook. The state is the amount that has been given out, and all 4 units must be. */
    private record Funds(Sense sense, double[][] income, List<Integer> initialStates)
            implements StagedProblem<Integer, Integer> {
        Funds(double[][] income) {
            this(Sense.MAXIMIZE, income, List.of(0));
        }

        @Override
        public int stages() {
            return income.length;
        }

        @Override
        public List<Integer> controls(int firm, Integer spent) {
            return IntStream.rangeClosed(0, 4 - spent).boxed().toList();
        }

        @Override
        public Integer next(int firm, Integer spent, Integer amount) {
            return spent + amount;
        }

        @Override
        public double value(int firm, Integer spent, Integer amount) {
            return income[firm][amount];
        }

        @Override
        public boolean mayEndIn(Integer spent) {
            return spent == 4;
        }
    }

    @Test
    void thePolicyHasTheBooksFunctionsAndControls() {
        Policy<Integer, Integer> policy = Policy.of(new Funds(INCOME), Monitor.NONE);
        assertThat(policy.best()).contains(new Trajectory<>(List.of(0, 2, 3, 4), List.of(2, 1, 1), 27));
        assertThat(policy.states(2))
                .extracting(spent -> policy.value(2, spent).orElseThrow())
                .containsExactly(11.0, 10.0, 9.0, 7.0, 0.0);
        assertThat(policy.states(1))
                .extracting(spent -> policy.value(1, spent).orElseThrow())
                .containsExactly(17.0, 15.0, 13.0, 7.0, 0.0);
        assertThat(policy.states(1))
                .extracting(spent -> policy.control(1, spent).orElseThrow())
                .containsExactly(2, 1, 1, 0, 0);
    }

    @Test
    void itGoesOnFromAStateOffTheBestWay() {
        Policy<Integer, Integer> policy = Policy.of(new Funds(INCOME), Monitor.NONE);
        assertThat(policy.from(1, 0)).contains(new Trajectory<>(List.of(0, 2, 4), List.of(2, 2), 17));
        assertThat(policy.from(1, 9)).isEmpty();
        assertThat(policy.from(3, 2)).isEmpty();
        assertThat(policy.control(3, 4)).isEmpty();
    }

    @Test
    void theBestInitialStateIsChosen() {
        assertThat(Policy.of(new Funds(Sense.MINIMIZE, INCOME, List.of(5, 0, 3, 1)), Monitor.NONE)
                        .best())
                .contains(new Trajectory<>(List.of(3, 3, 4, 4), List.of(0, 1, 0), 6));
        assertThat(Policy.of(new Funds(new double[0][]), Monitor.NONE).best()).isEmpty();
    }

    @Test
    void limitsStopsAndFaultsAreThrown() {
        assertThat(Policy.of(new Funds(INCOME), Monitor.NONE, 16).best()).isPresent();
        assertThatThrownBy(() -> Policy.of(new Funds(INCOME), Monitor.NONE, 15))
                .isInstanceOf(TooManyStatesException.class)
                .hasMessageContaining("more than 15 states");
        Monitor stopped = new Monitor() {
            @Override
            public boolean shouldStop() {
                return true;
            }
        };
        assertThatThrownBy(() -> Policy.of(new Funds(INCOME), stopped)).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> Policy.of(new Funds(new double[][] {{0, 1, 2, 3, Double.NaN}}), Monitor.NONE))
                .hasMessage("at stage 0, the control 4 in the state 0 has the value NaN");
    }
}
