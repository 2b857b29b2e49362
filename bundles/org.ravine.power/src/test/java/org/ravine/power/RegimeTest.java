package org.ravine.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ravine.power.Sample.edit;
import static org.ravine.power.Sample.pair;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Solution;
import org.ravine.api.SolverMethod;
import org.ravine.api.SolverService;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.conformance.Conformance;
import org.ravine.conformance.junit.ConformanceTests;
import org.ravine.solver.inequalities.InequalitiesSolver;

class RegimeTest {
    private static final String REGIME = "regime";

    /** The file's dispatch overloads the ring. */
    private static final String TIGHT = edit(Sample.example("valley.m"), "   110     0", "   80     0");

    /** The far generator gives 40 MW at most, and the line must bring the other 60. */
    private static final String OVERLOADED = pair("0.1 0 0", "0.1 0 50", "1 150 0", "1 40 0");

    private static double alpha(Result result) {
        return Double.parseDouble(result.message().replaceAll(".*alpha = ([\\d.]+),.*", "$1"));
    }

    @Test
    void theControlsMoveUntilEveryLimitHolds() {
        Sample regime = new Sample(TIGHT, REGIME).solved();

        assertThat(regime.result().iterations()).isPositive();
        assertThat(regime.result().message()).isEqualTo("the regime is admissible");
        assertThat(Math.hypot(regime.value("Pf[1,4]"), regime.value("Qf[1,4]"))).isLessThanOrEqualTo(80);
        assertThat(regime.value("Pg[3]")).isBetween(80.0, 120.0);
    }

    @Test
    void anAdmissibleStartIsLeftAsItIs() {
        Sample regime = new Sample(Sample.PAIR, REGIME).solved();

        assertThat(regime.result().iterations()).isZero();
        assertThat(regime.value("Pg[7]")).isEqualTo(50);
    }

    /** The flow of 60 meets its limit of 50 once it is drawn a sixth of the way to 0. */
    @Test
    void anOverloadedNetworkGetsItsAlphaAndItsLimits() {
        Sample regime = new Sample(OVERLOADED, REGIME);
        Result result = regime.result();

        assertThat(result.status()).isEqualTo(Status.IMPRECISE);
        assertThat(result.feasible()).isFalse();
        assertThat(alpha(result)).isCloseTo(1.0 / 6, within(1e-3));
        assertThat(result.message())
                .containsPattern("cannot be met.* S[ft]\\[1,7] = 60.0\\d* MVA \\(10(.\\d)? above 50");
        assertThat(regime.value("balance_P[7]")).isCloseTo(100, within(1e-7));
    }

    @Test
    void theLastPointIsAPowerFlowEvenBeyondALimit() {
        Sample regime = new Sample(pair("1 200 0", "1 50 0", "1 150 0", "1 40 0"), REGIME);

        assertThat(alpha(regime.result())).isCloseTo(10.0 / 35, within(1e-3));
        assertThat(regime.result().message()).containsPattern("Pg\\[1] = 60(.0\\d*)? MW \\(10(.\\d)? above 50");
        assertThat(regime.value("Pg[1]")).isCloseTo(60, within(0.02));
    }

    @Test
    void eachTrialGoesToTheIntervalMethodAndTheFirstIsRefutedEarly() {
        List<Solution> answers = new ArrayList<>();
        SolverService watched = new SolverService() {
            @Override
            public String id() {
                return "watched";
            }

            @Override
            public List<SolverMethod> methods() {
                return List.of();
            }

            @Override
            public Solution solve(Problem problem, Options options, Monitor monitor) {
                assertThat(options.method()).contains("interval");
                answers.add(new InequalitiesSolver().solve(problem, options, monitor));
                return answers.get(answers.size() - 1);
            }
        };
        Problem overloaded = new Sample(edit(TIGHT, "   80     0", " 40 0"), REGIME).problem;

        new RegimeSolver(watched).solve(overloaded, Options.defaults(), Monitor.NONE);

        assertThat(answers.get(0).status()).isEqualTo(Status.INFEASIBLE);
        assertThat(answers.get(0).iterations()).isLessThan(5);
        assertThat(answers).extracting(Solution::status).contains(Status.OPTIMAL);
    }

    /** The line carries 61 MW at most, and the file asks it for 100. */
    @Test
    void aStartWithNoPowerFlowIsLeftBehind() {
        String weak = pair("0 0.1 0", "0 2 0", "1 50 0", "1 100 0", "7 50 0", "7 0 0");
        assertThat(new Sample(weak, Sample.FLOW, REGIME).result().message()).startsWith("the power flow did not");

        assertThat(new Sample(weak, REGIME).solved().value("Pg[7]")).isGreaterThan(39);
    }

    @Test
    void wildVoltagesInTheFileAreNoStart() {
        String wild = edit(TIGHT, "10   0   0   1     1   0", "10 0 0 1 0.1 170");

        assertThat(new Sample(wild, REGIME).problem.start()).isEqualTo(new Sample(TIGHT, REGIME).problem.start());
    }

    @Test
    void aNetworkBeyondCollapseIsNotCalledInfeasible() {
        Result result = new Sample(pair("0 0.1 0", "0 2 0", "1 150 0", "1 10 0"), REGIME).result();

        assertThat(result.status()).isEqualTo(Status.IMPRECISE);
        assertThat(result.message()).contains("the power flow did not converge");
    }

    @ParameterizedTest
    @CsvSource({
        "7 2 100 20 0 0 1 1 0, 7 3 100 20 0 0 1 1 -1",
        "90 -90 1 100 1 200 0, 0 0 1 100 1 25 25",
        "90 -90 1 100 1 200 0, Inf -Inf 1 100 1 Inf -Inf",
        "1 150 0;, 1 150 0; 7 0 0 0 -10 1 100 1 0 -40;",
        "1 1.1 0.9, 1 1 1",
        "-360 360, -360 1",
        "0 0 1 -360, 0 0 0 -360"
    })
    void theBasisFitsTheNetwork(String old, String changed) {
        assertThat(new Sample(pair("0.1 0 0", "0.1 0 30", old, changed), REGIME)
                        .solved()
                        .result()
                        .feasible())
                .isTrue();
    }

    @Test
    void costsAreIgnoredAndSaidToBe() {
        String broken = pair("0.1 0 0", "0.1 0 30", "2 0 0 2 30 0 0 0 0 0", "1 0 0 3 0 0 10 100 200 5800");
        Sample regime = new Sample(broken, REGIME, "matpower.task=optimal-flow");

        assertThat(regime.result().status()).isEqualTo(Status.IMPRECISE);
        assertThat(regime.result().feasible()).isTrue();
        assertThat(regime.result().message()).contains("ignores the costs");
        assertThat(regime.value("cost_P[7]")).isCloseTo(30 * regime.value("Pg[7]") - 200, within(1e-7));
    }

    @Test
    void theIterationsCanRunOut() {
        assertThat(new Sample(TIGHT, REGIME, "iterations=0").result().status()).isEqualTo(Status.LIMIT);
    }

    @Test
    void otherModelsAreRefused() {
        Problem linear = Problem.builder(SparseMatrix.ofRows(new double[] {1})).build();

        assertThatThrownBy(() -> new RegimeSolver().prepare(linear, Options.defaults()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("only a power network");
    }

    @TestFactory
    Stream<DynamicNode> conforms() {
        return ConformanceTests.of(Conformance.of(new RegimeSolver())
                .withModel("regime", new Sample(TIGHT, REGIME).problem, 0)
                .withModel("flow", new Sample(TIGHT, Sample.FLOW).problem, 0));
    }
}
