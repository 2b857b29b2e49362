package org.ravine.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.Dependency;
import org.apache.spark.Partition;
import org.apache.spark.SparkContext;
import org.apache.spark.TaskContext;
import org.apache.spark.rdd.RDD;
import scala.collection.Iterator;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;
import scala.reflect.ClassTag;

/**
 * A job of independent tasks with one result each. Spark broadcasts the work, so an executor fetches it once however
 * many tasks it runs. Being an RDD of its own, it needs no closures cleaned and no scopes recorded.
 */
final class Tasks<T> extends RDD<T> {
    private static final long serialVersionUID = 1L;

    private final Work<T> work;
    private final transient List<Optional<Receipt.Home>> places;

    /** What each task does. */
    interface Work<T> extends Serializable {
        T run(int task, TaskContext context);
    }

    private record Numbered(int index) implements Partition {}

    /** Takes, for each task, the executor that should run it, if there is one. */
    Tasks(SparkContext spark, Class<T> type, List<Optional<Receipt.Home>> places, Work<T> work) {
        super(spark, CollectionConverters.asScala(List.<Dependency<?>>of()).toList(), ClassTag.apply(type));
        this.work = work;
        this.places = places;
    }

    @Override
    public Partition[] getPartitions() {
        return IntStream.range(0, places.size()).mapToObj(Numbered::new).toArray(Partition[]::new);
    }

    /** This is how Spark's scheduler spells one executor, as opposed to a host. */
    @Override
    public Seq<String> getPreferredLocations(Partition task) {
        return CollectionConverters.asScala(places.get(task.index()).stream()
                        .map(home -> "executor_" + home.host() + "_" + home.executor())
                        .toList())
                .toList();
    }

    @Override
    public Iterator<T> compute(Partition task, TaskContext context) {
        return CollectionConverters.asScala(
                List.of(work.run(task.index(), context)).iterator());
    }
}
