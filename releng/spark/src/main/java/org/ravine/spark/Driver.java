package org.ravine.spark;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.jspecify.annotations.Nullable;
import org.ravine.api.InputException;
import org.ravine.api.ModelFormat;
import org.ravine.api.PenaltyFunction;
import org.ravine.api.SolverService;
import org.ravine.cli.ClusterCommands;
import org.ravine.engine.Engine;
import org.ravine.report.Outcome;
import org.ravine.solver.block.BlockSolver;

/** One run of the command line, with an engine whose block solver works on the cluster. */
final class Driver implements ClusterCommands.Backend, AutoCloseable {
    private final BooleanSupplier interrupted;
    private final SparkPool pool = new SparkPool(this::cluster);
    private final ClusterCommands commands;
    private volatile @Nullable Cluster cluster;
    private boolean isBatch;

    Driver(BooleanSupplier interrupted) {
        this.interrupted = interrupted;
        Engine engine = new Engine();
        for (SolverService solver : ServiceLoader.load(SolverService.class)) {
            engine.addSolver(solver instanceof BlockSolver ? new BlockSolver(Seat.simplex(), pool) : solver);
        }
        ServiceLoader.load(PenaltyFunction.class).forEach(engine::addPenalty);
        ServiceLoader.load(ModelFormat.class).forEach(engine::addFormat);
        commands = new ClusterCommands(engine, interrupted);
    }

    int run(String[] arguments) {
        int code =
                commands.run(arguments, String.valueOf(Driver.class.getPackage().getImplementationVersion()), this);
        if (cluster != null && !isBatch && code != Outcome.BAD_INPUT) {
            pool.traffic().summary().forEach(line -> System.err.println("spark: " + line));
        }
        return code;
    }

    @Override
    public void start() {
        SparkConf settings = new SparkConf();
        if (!settings.contains("spark.master")) {
            throw new InputException("there is no Spark master; start this jar with spark-submit");
        }
        cluster = new Cluster(settings);
    }

    @Override
    public void batch(List<Path> models, List<String> flags, Consumer<ClusterCommands.Line> printer) {
        isBatch = true;
        new SparkBatch(cluster(), commands, flags, interrupted).run(models, printer);
    }

    private Cluster cluster() {
        return Objects.requireNonNull(cluster, "Spark has not started");
    }

    @Override
    public void close() {
        if (cluster != null) {
            cluster.close();
        }
    }
}
