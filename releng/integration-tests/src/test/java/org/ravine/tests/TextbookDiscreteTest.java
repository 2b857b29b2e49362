package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ravine.tests.Models.INF;
import static org.ravine.tests.Models.of;
import static org.ravine.tests.SmallIntegerModels.whole;
import static org.ravine.tests.Solving.assertOptimal;
import static org.ravine.tests.Solving.solve;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.Labels;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.api.Worksheet;

/** The examples of chapter 3 of Nefedov's textbook, with their steps. */
class TextbookDiscreteTest {
    private static final String BRANCHING = "integer:branch-and-bound";
    private static final String GOMORY = "integer:gomory";
    private static final String BALAS = "integer:balas";
    private static final String RECURSION = "integer:dynamic-programming";
    private static final double BLANK = Double.NaN;

    private static void assertPlan(Problem problem, String method, double objective, double... plan) {
        Result result = solve(problem, method);
        assertOptimal(result, objective);
        assertThat(result.solver()).isEqualTo(method);
        assertThat(result.plan().orElseThrow().toArray()).containsExactly(plan);
    }

    private static void assertLines(List<Values> found, double[]... lines) {
        assertThat(found).hasSameSizeAs(lines);
        for (int i = 0; i < lines.length; i++) {
            assertThat(Arrays.stream(found.get(i).toArray())
                            .map(v -> Math.rint(v * 1e9) / 1e9 + 0.0)
                            .boxed())
                    .containsExactlyElementsOf(Arrays.stream(lines[i]).boxed().toList());
        }
    }

    /** Example 3.1 gives no numbers. Machines take 3 or 4 units of floor of 20, and cost 5 or 2 of 19. */
    @ParameterizedTest
    @ValueSource(strings = {BRANCHING, GOMORY})
    void example1BuysWholeMachines(String method) {
        Problem shop = Models.maximize(of(8, 5), of(-INF, 3, 4, 20), of(-INF, 5, 2, 19));
        assertPlan(whole(shop.toBuilder(), INF), method, 34, 3, 2);
    }

    /** Example 3.2 gives no numbers. The second make of a block fails less often, and is heavier. */
    @ParameterizedTest
    @ValueSource(strings = {BRANCHING, GOMORY, BALAS, RECURSION})
    void example2ChoosesTheMakeOfEachBlock(String method) {
        Problem.Builder system =
                Models.minimize(of(-0.004, -0.003, -0.0025, -0.001), of(-INF, 1.5, 0.9, 0.8, 0.6, 1.8));
        assertPlan(whole(system.offset(0.02), 1), method, 0.0145, 0, 1, 1, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {BRANCHING, GOMORY, BALAS, RECURSION})
    void theKnapsackOfSection1IsNotItsRoundedRelaxation(String method) {
        Problem knapsack = whole(Models.minimize(of(-10, -8, -7), of(-INF, 9, 8, 8, 16)), 1);
        assertPlan(knapsack, method, -15, 0, 1, 1);
        assertOptimal(solve(knapsack.relaxed(), BRANCHING), -17);
    }

    /** The book prints 6 for -6 in table 3.3, and -1 for -0.5 in table 3.4. */
    @Test
    void example3NeedsOneCut() {
        Problem.Builder builder = Models.maximize(of(-4, -5), of(6, 3, 5, INF), of(-INF, 1, 1, 5)).toBuilder();
        Problem problem = whole(builder.rowLabels(Labels.of(List.of("x3", "x4"))), INF);
        assertPlan(problem, GOMORY, -8, 2, 0);
        Solving.Recording steps = Solving.record(problem, GOMORY);
        assertLines(steps.plans, of(0, 0), of(0, 1.2), of(2, 0));
        assertThat(steps.sheets)
                .extracting(Worksheet::title)
                .containsExactly(
                        "x2 enters, and x3 leaves",
                        "cut 1 is from the line of x4; x1 enters, and cut 1 leaves",
                        "the plan is whole");
        assertLines(steps.sheets.get(0).cells(), of(-6, -3, -5), of(5, 1, 1), of(0, 4, 5));
        Worksheet cut = steps.sheets.get(1);
        assertThat(cut.columns()).containsExactly("value", "x1", "x3");
        assertThat(cut.rows()).containsExactly("x2", "x4", "cut 1", "estimate");
        assertLines(cut.cells(), of(1.2, 0.6, -0.2), of(3.8, 0.4, 0.2), of(-0.8, -0.4, -0.2), of(-6, 1, 1));
        assertLines(steps.sheets.get(2).cells(), of(2, -2.5, 0.5), of(0, 1.5, -0.5), of(3, 1, 0), of(-8, 2.5, 0.5));
    }

    private static Problem example4(double least) {
        return whole(Models.minimize(of(-3, -1), of(least, 1, 1, 3.5)), INF).toBuilder()
                .columnBounds(Values.of(0, 0), Values.of(2.25, 3))
                .build();
    }

    /** The book prints the row as an equation, which has no whole plan, and solves it as an inequality. */
    @Test
    void example4HasTheBooksTree() {
        assertThat(solve(example4(3.5), BRANCHING, "repair=false").status()).isEqualTo(Status.INFEASIBLE);
        assertPlan(example4(-INF), BRANCHING, -7, 2, 1);
        Solving.Recording steps = Solving.record(example4(-INF), BRANCHING, "priorities=x2");
        assertThat(steps.sheets)
                .extracting(sheet -> sheet.rows().get(0) + ", " + sheet.title())
                .containsExactly(
                        "node 0, root: active, to be split on x2",
                        "node 1, x2 <= 1: active, to be split on x1",
                        "node 2, x2 >= 2: active, to be split on x1",
                        "node 3, x2 <= 1, x1 <= 2: a whole plan",
                        "node 4, x2 <= 1, x1 >= 3: empty",
                        "node 2, x2 >= 2: closed by its bound");
        assertLines(
                steps.sheets.stream().map(sheet -> sheet.cells().get(0)).toList(),
                of(-8, 2.25, 1.25),
                of(-7.75, 2.25, 1),
                of(-6.5, 1.5, 2),
                of(-7, 2, 1),
                of(BLANK),
                of(-6.5));
    }

    @Test
    void theLastSolvedNodeIsSplitBeforeABetterOne() {
        Solving.Recording steps = Solving.record(example4(-INF), BRANCHING, "priorities=x2", "node-rule=last-solved");
        assertThat(steps.sheets.get(3).title()).startsWith("x2 >= 2, x1 <= 1");
    }

    @ParameterizedTest
    @CsvSource({
        "variable-rule=lowest-index, x1",
        "variable-rule=largest-fraction, x2",
        "variable-rule=largest-cost, x3",
        "'priorities=x4, x3, x1', x3",
        "priorities=x*, x2"
    })
    void eachRuleHasItsOwnVariable(String setting, String variable) {
        Problem problem = whole(Models.minimize(of(-1, -2, -9, -20), of(-INF, 1, 1, 1, 1, 99)), INF).toBuilder()
                .columnBounds(Values.filled(4, 0), Values.of(1.5, 1.75, 1.25, 1))
                .build();
        assertThat(Solving.record(problem, BRANCHING, setting).sheets.get(0).title())
                .endsWith("split on " + variable);
    }

    @Test
    void example5HasTheBooksPartialSolutions() {
        Problem problem = whole(
                Models.minimize(
                        of(4, 8, 5, 2),
                        of(-INF, -2, 1, -1, 3, 3),
                        of(-INF, 8, -6, -3, -4, -2),
                        of(-INF, 4, -4, -1, -3, -4)),
                1);
        assertPlan(problem, BALAS, 7, 0, 0, 1, 1);
        List<Worksheet> sheets = Solving.record(problem, BALAS).sheets;
        assertThat(sheets)
                .extracting(Worksheet::title)
                .containsExactly(
                        "{}: test 4 chooses x2",
                        "{x2 = 1}: feasible",
                        "{x2 = 0}: test 4 chooses x4",
                        "{x2 = 0, x4 = 1}: test 4 chooses x3",
                        "{x2 = 0, x4 = 1, x3 = 1}: feasible",
                        "{x2 = 0, x4 = 1, x3 = 0}: tests 1 and 2 leave no variable",
                        "{x2 = 0, x4 = 0}: test 3: r3 cannot be met");
        assertLines(
                sheets.get(0).cells(), of(0, 0, 0, 0, 3, -2, -4, 0), of(BLANK, 0, -3, -1, BLANK, BLANK, BLANK, BLANK));
        assertLines(List.of(sheets.get(1).cells().get(0)), of(0, 1, 0, 0, 2, 4, 0, 8));
        assertLines(List.of(sheets.get(4).cells().get(0)), of(0, 0, 1, 1, 1, 5, 0, 7));
    }

    @Test
    void theFirstTestKeepsAVariableThatHelpsOnlyOneRow() {
        assertPlan(whole(Models.minimize(of(1, 1), of(1, 1, 0, INF), of(1, 0, 1, INF)), 1), BALAS, 2, 1, 1);
    }

    /** Example 3.6 gives no numbers. */
    @Test
    void example6IsAKnapsackWithoutBounds() {
        assertPlan(whole(Models.minimize(of(-7, -9, -4), of(-INF, 3, 4, 2, 101)), INF), RECURSION, -235, 31, 2, 0);
    }

    /** A variable for each firm and each amount. */
    @Test
    void example7HasTheBooksTables() {
        double[] income = of(0, 8, 14, 15, 16, 0, 6, 8, 9, 10, 0, 7, 9, 10, 11);
        double[][] rows = new double[4][income.length + 2];
        for (int j = 0; j < income.length; j++) {
            rows[j / 5][j + 1] = 1;
            rows[3][j + 1] = j % 5;
        }
        for (int i = 0; i < rows.length; i++) {
            rows[i][0] = i < 3 ? 1 : 4;
            rows[i][income.length + 1] = rows[i][0];
        }
        Problem problem = whole(Models.maximize(income, rows).toBuilder(), 1);
        assertPlan(problem, RECURSION, 27, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0);
        List<Worksheet> sheets = Solving.record(problem, RECURSION).sheets;
        assertThat(sheets).hasSize(3);
        assertThat(sheets.get(0).rows()).containsExactly("0", "1", "2", "3", "4");
        assertThat(sheets.get(0).cells()).extracting(line -> line.get(5)).containsExactly(11.0, 10.0, 9.0, 7.0, 0.0);
        assertLines(
                sheets.get(1).cells(),
                of(11, 16, 17, 16, 10, 17),
                of(10, 15, 15, 9, BLANK, 15),
                of(9, 13, 8, BLANK, BLANK, 13),
                of(7, 6, BLANK, BLANK, BLANK, 7),
                of(0, BLANK, BLANK, BLANK, BLANK, 0));
        assertLines(sheets.get(2).cells(), of(17, 23, 27, 22, 16, 27));
    }
}
