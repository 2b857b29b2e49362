package org.ravine.solver.interior.cone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ravine.solver.interior.Examples.MEANS;
import static org.ravine.solver.interior.Examples.of;
import static org.ravine.solver.interior.Examples.options;

import org.junit.jupiter.api.Test;
import org.ravine.api.Monitor;
import org.ravine.api.SparseMatrix;
import org.ravine.solver.interior.Examples;
import org.ravine.solver.interior.form.Pair;
import org.ravine.solver.interior.form.Side;
import org.ravine.solver.interior.form.StandardForm;
import org.ravine.solver.interior.form.Tableau;

class InitializationTest {
    private static final StandardForm FIVE =
            new StandardForm(SparseMatrix.ofRows(of(1, -1, 0), of(0, 0, 1)), of(1, 1), of(1, 1, 1));

    private static Pair solve(Embedding embedding) {
        PathStep method = new PathStep(Side.primal(embedding.form(), embedding.pair(), MEANS), false, options());
        while (method.mu() > 1e-10) {
            assertThat(method.step()).isTrue();
        }
        return embedding.restored();
    }

    private static void assertCentral(Embedding embedding, double mu) {
        Pair pair = embedding.pair();
        Examples.assertInterior(embedding.form(), pair);
        for (int j = 0; j < pair.x.length; j++) {
            assertThat(pair.x[j] * pair.g[j]).isCloseTo(mu, withinPercentage(1e-10));
        }
    }

    @Test
    void example5GetsTheLecturesMatrix() {
        Embedding embedding = new SelfDual(FIVE, new Tableau(FIVE, new int[] {0, 2}, Monitor.NONE));
        assertThat(embedding.form().matrix)
                .isEqualTo(SparseMatrix.ofRows(
                        of(0, 0, 1, 1, -1, -1, 0, 0, 0, 0),
                        of(0, 0, 0, 1, 0, 0, -1, 0, 0, 0),
                        of(-1, 0, 0, 2, 0, 0, 0, -1, 0, 0),
                        of(-1, -1, -2, 0, 5, 0, 0, 0, -1, 0),
                        of(1, 0, 0, -5, 0, 0, 0, 0, 0, -1)));
        assertThat(embedding.form().b).containsExactly(0, 0, 0, 0, -5);
        assertCentral(embedding, 1);
    }

    /** The lectures' solution has nine entries; a 0 is missing at its start. */
    @Test
    void example5IsSolvedThroughItsEmbedding() {
        Embedding embedding = new SelfDual(FIVE, new Tableau(FIVE, new int[] {0, 2}, Monitor.NONE));
        Pair solution = solve(embedding);
        assertThat(embedding.pair().x).containsExactly(of(0, 0, 0, 0.8, 0, 0.8, 0.8, 1.6, 0, 1), within(1e-6));
        assertThat(solution.x).containsExactly(of(1, 0, 1), within(1e-8));
        assertThat(solution.u).containsExactly(of(1, 1), within(1e-8));
    }

    /** The lectures' λ and α for example 4. Their K_b is α times the last limit here. */
    @Test
    void example4ExtendedByMonteiroAndAdler() {
        double lambda = Math.pow(2, 2 * Math.log(36));
        double alpha = lambda * lambda;
        Embedding embedding =
                MonteiroAdler.central(Examples.four(), new Pair(of(lambda, lambda), of(0), of(alpha, alpha)));
        assertThat(embedding.form().c[3]).isCloseTo(2_968_111, within(1.0));
        assertThat(alpha * embedding.form().b[1]).isCloseTo(8_903_902, within(2.0));
        assertCentral(embedding, alpha * lambda);
        assertThat(solve(embedding).x).containsExactly(of(0, 1), within(1e-8));
        assertThat(embedding.isTooTight()).isFalse();
    }

    @Test
    void anExtensionThatCutsOffTheSolutionSaysSo() {
        StandardForm far = new StandardForm(SparseMatrix.ofRows(of(1, 1)), of(1000), of(2, 1));
        Embedding embedding = MonteiroAdler.central(far, new Pair(of(1, 1), of(0), of(10, 10)));
        solve(embedding);
        assertThat(embedding.isTooTight()).isTrue();
    }
}
