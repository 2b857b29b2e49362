package org.ravine.solver.interior.cone;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.interior.form.Pair;
import org.ravine.solver.interior.form.StandardForm;

/**
 * Monteiro and Adler's extended program, around any positive x¹ and g¹:
 *
 * <pre>
 * min c'x + K a    subject to    A x + (b - A x¹) a = b,    (g¹ - c)'x / α + s = (g¹ - c)'x¹ / α + K / α,
 * </pre>
 *
 * <p>where α is the mean of g¹ and K the largest product x¹g¹. The pair with x¹, a = 1, u = (0, -α) is feasible, and is
 * central if x¹ = λ and g¹ = α throughout. If they are large enough, a and the last dual vanish at the optimum.
 */
public final class MonteiroAdler implements Embedding {
    /** The reduced cost of a, and the slack s, keep their order of size unless they are to vanish. */
    private static final double VANISHING = 1e-5;

    private final StandardForm form;
    private final Pair pair;
    private final Pair restored;
    private final double slack;
    private final double penalty;

    /** The program whose start is central, with x¹ and g¹ at the root mean square of the given ones. */
    public static MonteiroAdler central(StandardForm given, Pair start) {
        return new MonteiroAdler(given, new Pair(levelled(start.x), start.u, levelled(start.g)));
    }

    private static double[] levelled(double[] vector) {
        return Values.filled(vector.length, Math.sqrt(Vectors.dot(vector, vector) / vector.length))
                .toArray();
    }

    public MonteiroAdler(StandardForm given, Pair start) {
        int m = given.rows;
        int n = given.columns;
        double alpha = Arrays.stream(start.g).average().orElse(1);
        penalty = IntStream.range(0, n)
                .mapToDouble(j -> start.x[j] * start.g[j])
                .max()
                .orElse(1);
        slack = penalty / alpha;

        SparseMatrix.Builder entries = given.matrix.toBuilder().add(m, n, 1);
        double[] b = Arrays.copyOf(given.b, m + 1);
        b[m] = slack;
        for (int j = 0; j < n; j++) {
            entries.add(m, j, (start.g[j] - given.c[j]) / alpha);
            b[m] += (start.g[j] - given.c[j]) / alpha * start.x[j];
        }
        double[] residual = new double[m];
        given.residual(start.x, residual);
        for (int i = 0; i < m; i++) {
            entries.add(i, n + 1, residual[i]);
        }
        form = new StandardForm(entries.build(m + 1, n + 2), b, followedBy(given.c, 0, penalty));
        pair = new Pair(followedBy(start.x, slack, 1), new double[m + 1], followedBy(start.g, alpha, penalty));
        pair.u[m] = -alpha;
        restored = new Pair(given);
    }

    private static double[] followedBy(double[] vector, double... more) {
        return DoubleStream.concat(Arrays.stream(vector), Arrays.stream(more)).toArray();
    }

    @Override
    public StandardForm form() {
        return form;
    }

    @Override
    public Pair pair() {
        return pair;
    }

    @Override
    public Pair restored() {
        System.arraycopy(pair.x, 0, restored.x, 0, restored.x.length);
        System.arraycopy(pair.u, 0, restored.u, 0, restored.u.length);
        return restored;
    }

    @Override
    public boolean isTooTight() {
        int n = restored.x.length;
        return Math.abs(pair.x[n]) < VANISHING * slack || Math.abs(pair.g[n + 1]) < VANISHING * penalty;
    }
}
