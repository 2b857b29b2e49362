package org.ravine.solver.block.split;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ravine.api.InputException;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.api.Problem;

class SearchTest {
    private static Split split(Problem lp) {
        return Split.of(lp, Options.defaults(), Monitor.NONE);
    }

    private static List<String> linking(Split split) {
        return Sketch.names(split.twoStage().columnLabels(), split.twoStage().columns());
    }

    /** Three plants ship to four markets. Each shipment is also in three rows of its scenario, so it is long. */
    private static List<String> shipping() {
        List<String> rows = new ArrayList<>();
        for (String plant : List.of("a", "b", "c")) {
            rows.add("x@ @1# @2# @3# @4#".replace("@", plant));
            rows.add("@1# @2# @3# @4# spare@#".replace("@", plant));
        }
        for (int market = 1; market <= 4; market++) {
            rows.add("a@# b@# c@#".replace("@", "" + market));
            rows.add("a@# b@# c@# late@#".replace("@", "" + market));
        }
        return rows;
    }

    @Test
    void splitsTextbookModels() {
        assertThat(split(Sketch.of("x y", "x z").build()).summary()).isEqualTo("1 linking variable and 2 blocks");
        assertThat(linking(split(Sketch.of("u x y", "x y", "u z", "u z").build())))
                .containsExactly("u");
        assertThat(linking(split(Sketch.of("u v y", "u y", "u v z", "v z").build())))
                .containsExactly("u", "v");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5, 8, 200})
    void recoversAShuffledFirstStageWithItsOwnVariables(int count) {
        Split split = split(Sketch.of("xa xb xc loan", "loan cash")
                .scenarios(count, shipping())
                .shuffled(count));
        assertThat(linking(split)).containsExactlyInAnyOrder("xa", "xb", "xc", "loan", "cash");
        assertThat(split.twoStage().rows()).isEqualTo(2);
        assertThat(split.summary()).endsWith(" " + count + " blocks");
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 30})
    void keepsAScenarioTogetherThatFallsApart(int count) {
        List<String> rows = shipping();
        rows.addAll(List.of("w short#", "alone#"));
        Split split = split(Sketch.of("xa xb xc w").scenarios(count, rows).shuffled(1));
        assertThat(linking(split)).containsExactlyInAnyOrder("xa", "xb", "xc", "w");
        assertThat(split.summary()).endsWith(" " + count + " blocks");
    }

    @Test
    void findsTheFirstStageAmongTwoKindsOfScenario() {
        List<String> other = new ArrayList<>(
                shipping().stream().map(row -> row.replace("#", "'#")).toList());
        other.add("a1'# b2'#");
        Sketch sketch = Sketch.of("xa xb xc loan", "loan cash").scenarios(7, shipping());
        assertThat(split(sketch.scenarios(5, other).build()).summary()).isEqualTo("5 linking variables and 12 blocks");
    }

    @Test
    void cutsAStaircaseAtItsShortestColumns() {
        Sketch sketch = Sketch.of();
        for (int t = 0; t < 40; t++) {
            String period = "a# b# c#".replace("#", "" + t);
            sketch.row(period + " stock" + t).row(period).row(period + " stock" + (t + 1));
        }
        Problem lp = sketch.shuffled(3);
        Split split = split(lp);
        assertThat(linking(split)).hasSizeBetween(1, 3).allMatch(name -> name.startsWith("stock"));
        assertThat(split.twoStage().scenarios().orElseThrow().get(0).block().rows())
                .isBetween(20, 70);
        assertThat(linking(split(lp))).isEqualTo(linking(split));
    }

    @Test
    void independentBlocksNeedNoLinkingVariable() {
        assertThat(split(Sketch.of("a b", "c d", "e f", "e g").build()).summary())
                .isEqualTo("0 linking variables and 3 blocks");
    }

    @Test
    void twoLargeIndependentHalvesAreSplitFurther() {
        Sketch sketch = Sketch.of().scenarios(3000, List.of("u y# z#", "y# z#", "v p# q#", "p#"));
        assertThat(linking(split(sketch.build()))).containsExactly("u", "v");
    }

    @Test
    void namesTheOptionWhenNothingSplits() {
        for (Sketch sketch : List.of(Sketch.of("x y z", "x y z"), Sketch.of("x"), Sketch.of(""), Sketch.of())) {
            assertThatThrownBy(() -> split(sketch.build()))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("--set linking=");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100, 1000})
    void stopsWhenAsked(int polls) {
        AtomicInteger left = new AtomicInteger(polls);
        Monitor monitor = new Monitor() {
            @Override
            public boolean shouldStop() {
                return left.getAndDecrement() <= 0;
            }
        };
        Problem lp = Sketch.of().scenarios(8, shipping()).build();
        assertThatThrownBy(() -> Split.of(lp, Options.defaults(), monitor)).isInstanceOf(CancellationException.class);
    }
}
