package org.ravine.spark;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;

/** A running Spark application, set up for many short jobs. */
final class Cluster implements AutoCloseable {
    private final JavaSparkContext spark;
    private final boolean isQuiet;
    private final Set<String> lost = ConcurrentHashMap.newKeySet();

    Cluster(SparkConf given) {
        isQuiet = !given.contains("spark.log.level");
        spark = new JavaSparkContext(given.clone()
                // What travels is already bytes, or a record, which Kryo cannot make.
                .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer")
                // A second copy of a task would not find its shards, say so first, and get the true one killed.
                .set("spark.speculation", "false")
                // A shard that moves replays its whole log, so its task should rather wait for its own executor.
                .setIfMissing("spark.locality.wait.process", "10min")
                // The number of shards follows the cores that are there at the start.
                .setIfMissing("spark.scheduler.minRegisteredResourcesRatio", "1")
                // Each job allocates a buffer of this size for its own broadcast.
                .setIfMissing("spark.broadcast.blockSize", "256k")
                .setIfMissing("spark.app.name", "ravine")
                .setIfMissing("spark.log.level", "WARN")
                .setIfMissing("spark.executor.syncLogLevel.enabled", "true")
                .setIfMissing("spark.ui.showConsoleProgress", "false"));
        spark.sc().addSparkListener(new SparkListener() {
            @Override
            public void onExecutorRemoved(SparkListenerExecutorRemoved event) {
                lost.add(event.executorId());
            }
        });
    }

    SparkContext context() {
        return spark.sc();
    }

    /** How many tasks can run at once. */
    int width() {
        return Math.max(1, (int) (spark.defaultParallelism() / coresOfATask()));
    }

    double coresOfATask() {
        return spark.sc().conf().getDouble("spark.task.cpus", 1);
    }

    boolean isLost(Receipt.Home home) {
        return lost.contains(home.executor());
    }

    <T> Broadcast<T> broadcast(T value) {
        return spark.broadcast(value);
    }

    @Override
    public void close() {
        // Messages that cross the shutdown would be logged as errors, below a sound answer.
        if (isQuiet) {
            spark.setLogLevel("OFF");
        }
        spark.close();
    }
}
