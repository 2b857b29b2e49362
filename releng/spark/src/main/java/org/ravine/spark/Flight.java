package org.ravine.spark;

import java.io.Serializable;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.apache.spark.FutureAction;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.jdk.javaapi.FutureConverters;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/** Tasks that are under way. Closing it kills those that still run. */
final class Flight<T> implements AutoCloseable {
    private static final long POLL_MILLIS = 10;

    private final Map<Integer, T> results = new ConcurrentHashMap<>();
    private final FutureAction<BoxedUnit> action;
    private final CompletableFuture<BoxedUnit> end;

    /** Spark gave a job up. */
    static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Abandoned(Throwable cause) {
            super(String.valueOf(cause.getMessage()).lines().findFirst().orElse(""), cause);
        }
    }

    private static final class Only<T> extends AbstractFunction1<Iterator<T>, T> implements Serializable {
        private static final long serialVersionUID = 1L;

        @Override
        public T apply(Iterator<T> partition) {
            return partition.next();
        }
    }

    Flight(Tasks<T> tasks) {
        action = tasks.context()
                .submitJob(
                        tasks,
                        new Only<>(),
                        CollectionConverters.asScala(IntStream.range(0, tasks.getNumPartitions())
                                        .<Object>mapToObj(task -> task)
                                        .toList())
                                .toIndexedSeq(),
                        (task, result) -> {
                            results.put((Integer) task, result);
                            return BoxedUnit.UNIT;
                        },
                        () -> BoxedUnit.UNIT);
        end = FutureConverters.asJava(action).toCompletableFuture();
    }

    /** The results so far, by task. */
    Map<Integer, T> results() {
        return results;
    }

    /**
     * Waits until every task has its result, or the rest is not worth waiting for.
     *
     * @throws CancellationException if it is stopped, or the thread is interrupted
     * @throws Abandoned if Spark gives up
     */
    void await(BooleanSupplier stopped, BooleanSupplier isEnough) {
        while (!stopped.getAsBoolean()) {
            try {
                end.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                return;
            } catch (TimeoutException e) {
                if (isEnough.getAsBoolean()) {
                    return;
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                break;
            } catch (ExecutionException e) {
                throw new Abandoned(e.getCause() == null ? e : e.getCause());
            }
        }
        throw new CancellationException();
    }

    @Override
    public void close() {
        if (!action.isCompleted()) {
            action.cancel();
        }
    }
}
