package org.ravine.benchmarks;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.ravine.api.Monitor;
import org.ravine.linalg.dense.PortableKernel;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.ldl.Ldl;
import org.ravine.linalg.ldl.Team;
import org.ravine.linalg.ordering.EliminationTree;
import org.ravine.linalg.ordering.Graph;
import org.ravine.linalg.vector.VectorKernel;

/** Factorizes a dense positive definite matrix with the solver's own code, loading of the matrix included. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(value = 2, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and then calls prepare
public class DenseCholesky {
    @Param("3000")
    int size;

    @Param({"vector", "portable"})
    String kernel;

    @Param({"1", "2"})
    int threads;

    private Team team;
    private Ldl ldl;

    /** Builds a diagonally dominant Toeplitz matrix, and checks that the factor solves it. */
    @Setup
    public void prepare() {
        double[] band = new Random(1).doubles(size).toArray();
        band[0] = size;
        Ldl.Columns matrix = (column, sum) -> {
            for (int row = column; row < size; row++) {
                sum[row] += band[row - column];
            }
        };
        team = new Team(threads);
        EliminationTree tree = new EliminationTree(
                Graph.complete(size), IntStream.range(0, size).toArray());
        ldl = new Ldl(
                tree, matrix, kernel.equals("vector") ? new VectorKernel() : new PortableKernel(), team, Monitor.NONE);
        ldl.factorize(0);
        double[] firstColumn = band.clone();
        ldl.solve(firstColumn);
        firstColumn[0] -= 1;
        if (!(Vectors.largest(firstColumn) < 1e-12)) {
            throw new IllegalStateException("the factor is wrong");
        }
    }

    @TearDown
    public void release() {
        team.close();
    }

    @Benchmark
    public void factorize() {
        ldl.factorize(0);
    }
}
