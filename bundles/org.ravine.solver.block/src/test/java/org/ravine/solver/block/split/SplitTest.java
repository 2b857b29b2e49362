package org.ravine.solver.block.split;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ravine.api.InputException;
import org.ravine.api.Labels;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios;
import org.ravine.api.Sense;
import org.ravine.api.Solution;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Status;
import org.ravine.api.Values;

class SplitTest {
    private static final Problem SMALL =
            Sketch.of("y x[1]", "x[1] x[2]", "x[2] z").build();

    private static Split split(Problem lp, String linking) {
        return Split.of(lp, Options.defaults().with("linking", linking), Monitor.NONE);
    }

    @Test
    void takesTheNamedVariablesAsTheyAre() {
        assertThat(split(SMALL, "x").summary()).isEqualTo("2 linking variables and 2 blocks");
        assertThat(split(SMALL, "y, z*").summary()).isEqualTo("2 linking variables and 1 block");
        assertThatThrownBy(() -> split(SMALL, "x, w?"))
                .isInstanceOf(InputException.class)
                .hasMessage("linking: no variable is called 'w?'");
        assertThatThrownBy(() -> split(SMALL, "*"))
                .isInstanceOf(InputException.class)
                .hasMessage("linking: no variable is left for a block");
    }

    @Test
    void dropsRowsThatSayNothingAndKeepsAnEmptyOneThatFails() {
        Problem lp = Sketch.of("x y", "x z", "x y z", "", "").build().toBuilder()
                .rowBounds(Values.of(1, 1, NEGATIVE_INFINITY, 0, 1), Values.filled(5, POSITIVE_INFINITY))
                .build();
        Split split = split(lp, "");
        assertThat(split.summary()).isEqualTo("1 linking variable and 2 blocks");
        assertThat(Sketch.names(split.twoStage().rowLabels(), split.twoStage().rows()))
                .containsExactly("r5");
    }

    @Test
    void equalPartsAreOneObject() {
        Problem lp = Sketch.of().scenarios(3, List.of("x y# z#", "y#")).build();
        Scenarios blocks = split(lp, "x").twoStage().scenarios().orElseThrow();
        assertThat(blocks.get(2).linking()).isSameAs(blocks.get(0).linking());
        assertThat(blocks.get(2).block().matrix())
                .isSameAs(blocks.get(0).block().matrix());
        assertThat(blocks.get(2).block().cost()).isSameAs(blocks.get(0).block().cost());
    }

    @Test
    void makesLinkingMatricesOnDemandWhereTheyWouldFillMemory() {
        Problem lp = Sketch.of().scenarios(2000, List.of("x# y#")).build();
        Blocks blocks = (Blocks) split(lp, "x").twoStage().scenarios().orElseThrow();
        assertThat(blocks.shared()).hasSizeLessThan(600);
        SparseMatrix last = SparseMatrix.builder().add(0, 1999, 1).build(1, 2000);
        assertThat(blocks.get(1999).linking()).isEqualTo(last);
    }

    @Test
    void aMissingPartIsZeroOnlyInACertificateOrARay() {
        List<Long> asked = new ArrayList<>();
        Solution none = Solution.of(Status.INFEASIBLE);
        Solution claim = none.withPlan(Values.of(1, 2))
                .withRay(Values.of(3, 4))
                .withIterations(7)
                .withMessage("why")
                .withBlocks(block -> {
                    asked.add(block);
                    return block == 1 ? none.withFarkas(Values.of(5)) : none;
                });
        Solution whole = split(SMALL, "x").restore(claim);
        assertThat(asked).containsExactly(0L, 1L);
        assertThat(whole.farkas()).contains(Values.of(0, 0, 5));
        assertThat(whole.ray()).contains(Values.of(0, 3, 4, 0));
        assertThat(whole.plan()).isEmpty();
        assertThat(whole.duals()).isEmpty();
        assertThat(whole.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(whole.iterations()).isEqualTo(7);
        assertThat(whole.message()).isEqualTo("why");
    }

    /** Sparse at random, so there are empty rows and columns, and parts of every size. */
    @Test
    void theStagesAreTheSameProgram() {
        Random random = new Random(11);
        int found = 0;
        for (int trial = 0; trial < 200; trial++) {
            Problem lp = random(random);
            Split split;
            try {
                split = split(lp, trial % 4 == 0 ? "x1, x2" : "");
            } catch (InputException e) {
                continue;
            }
            found++;
            Problem again = split.twoStage().expanded();
            assertThat(facts(again)).containsExactlyInAnyOrderElementsOf(facts(lp));
            Scenarios blocks = split.twoStage().scenarios().orElseThrow();
            assertThat(blocks.count().intValue()).isGreaterThan(trial % 4 == 0 ? 0 : 1);
            Solution whole = split.restore(echo(split.twoStage())
                    .withBlocks(block -> echo(blocks.get(block).block())));
            assertThat(whole.plan()).isEqualTo(lp.start());
            assertThat(whole.duals()).contains(lp.rowLower());
        }
        assertThat(found).isGreaterThan(150);
    }

    private static Solution echo(Problem part) {
        return Solution.of(Status.OPTIMAL).withPlan(part.start().orElseThrow()).withDuals(part.rowLower());
    }

    private static Problem random(Random random) {
        int m = 2 + random.nextInt(random.nextBoolean() ? 8 : 70);
        int n = 3 + random.nextInt(2 * m);
        SparseMatrix.Builder entries = SparseMatrix.builder();
        for (int j = 0; j < n; j++) {
            for (int i : random.ints(random.nextInt(4), 0, m).distinct().toArray()) {
                entries.add(i, j, 1 + random.nextInt(3));
            }
        }
        return Problem.builder(entries.build(m, n))
                .objective(Sense.MAXIMIZE, draw(random, n, -1))
                .offset(3)
                .start(draw(random, n, 0))
                .columnBounds(draw(random, n, 0), draw(random, n, 1))
                .rowBounds(draw(random, m, 1), draw(random, m, 2))
                .build();
    }

    private static Values draw(Random random, int size, double from) {
        return Values.of(random.doubles(size, from, from + 1).toArray());
    }

    /** Everything that a program says, by names and in no order. */
    private static List<String> facts(Problem lp) {
        List<String> facts = new ArrayList<>(List.of(lp.sense() + " " + lp.offset()));
        SparseMatrix a = lp.matrix();
        for (int j = 0; j < lp.columns(); j++) {
            String column = name(lp.columnLabels(), j);
            facts.add(column + numbers(j, lp.cost(), lp.columnLower(), lp.columnUpper()));
            for (int k = a.start(j); k < a.start(j + 1); k++) {
                facts.add(column + " " + name(lp.rowLabels(), a.index(k)) + " " + a.value(k));
            }
        }
        IntStream.range(0, lp.rows())
                .forEach(i -> facts.add(name(lp.rowLabels(), i) + numbers(i, lp.rowLower(), lp.rowUpper())));
        return facts;
    }

    private static List<Double> numbers(int index, Values... vectors) {
        return List.of(vectors).stream().map(vector -> vector.get(index)).toList();
    }

    private static String name(Labels labels, int index) {
        return labels.name(index).replaceAll("@.*", "");
    }
}
