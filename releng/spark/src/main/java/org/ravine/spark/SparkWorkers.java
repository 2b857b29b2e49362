package org.ravine.spark;

import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.BlockManagerId;
import org.ravine.api.Monitor;
import org.ravine.solver.block.shard.Job;
import org.ravine.solver.block.shard.Request;
import org.ravine.solver.block.shard.Workers;

/**
 * The driver's side of one job. A request is a Spark job with a task for each core, sent to the executor that last
 * answered for its shards. A shard that is not found there is asked again, anywhere, with the log of the requests.
 */
final class SparkWorkers implements Workers {
    private final Cluster cluster;
    private final Job job;
    private final int lanes;
    private final Monitor monitor;
    private final Traffic traffic;
    private final Consumer<SparkWorkers> usedWhenClosed;

    /** One for the whole job, or else one for each shard. Spark drops them once nothing refers to this object. */
    private final List<Broadcast<Core>> cores;

    private final List<byte[]> log = new ArrayList<>();
    private final Map<Integer, Receipt.Home> homes = new ConcurrentHashMap<>();
    private volatile boolean closed;

    /** Shards that share a task. With one lane for each core, the first round spreads them evenly. */
    private record Lane(int number, Optional<Receipt.Home> home) {}

    private record Visit(List<Broadcast<Core>> cores, List<List<Integer>> shards, Errand errand)
            implements Tasks.Work<Receipt[]> {
        @Override
        public Receipt[] run(int task, TaskContext context) {
            BlockManagerId id = SparkEnv.get().blockManager().blockManagerId();
            Receipt.Home here = new Receipt.Home(id.host(), id.executorId());
            return shards.get(task).stream()
                    .map(shard ->
                            cores.get(cores.size() == 1 ? 0 : shard).value().seat(shard))
                    .map(seat -> seat.serve(errand, here, context::isInterrupted))
                    .toArray(Receipt[]::new);
        }
    }

    SparkWorkers(Cluster cluster, Job job, Monitor monitor, Traffic traffic, Consumer<SparkWorkers> usedWhenClosed) {
        this.cluster = cluster;
        this.job = job;
        lanes = cluster.width();
        this.monitor = monitor;
        this.traffic = traffic;
        this.usedWhenClosed = usedWhenClosed;
        cores = ship();
    }

    private List<Broadcast<Core>> ship() {
        long started = System.nanoTime();
        List<Broadcast<Core>> shipped = new ArrayList<>();
        long bytes = 0;
        Optional<Core> whole = whole();
        for (int shard = 0; shard < (whole.isPresent() ? 1 : job.shards()); shard++) {
            if (monitor.shouldStop()) {
                throw new CancellationException();
            }
            Core core = whole.isPresent() ? whole.get() : new Core(job, Snapshot.of(job, shard));
            bytes += core.bytes();
            shipped.add(cluster.broadcast(core));
        }
        traffic.opened(job.shards(), whole.isEmpty(), bytes, System.nanoTime() - started);
        return shipped;
    }

    private Optional<Core> whole() {
        try {
            return Optional.of(new Core(job, job.scenarios()));
        } catch (UncheckedIOException notSerializable) {
            return Optional.empty();
        }
    }

    @Override
    public <R extends Serializable> List<R> askAll(Request<R> request) {
        if (monitor.shouldStop()) {
            throw new CancellationException();
        } else if (closed) {
            throw new IllegalStateException("the job is closed");
        }
        Errand errand = new Errand(log.size(), Wire.write(request), true, List.of());
        try {
            List<R> replies =
                    run(errand, IntStream.range(0, job.shards()).boxed().toList(), monitor::shouldStop);
            log.add(errand.request());
            return replies;
        } catch (RuntimeException e) {
            // Some shards have applied a request that is not in the log, so none may answer another in its place.
            closed = true;
            throw e;
        }
    }

    /** A stopped solve may still be read, so only an interrupt ends this. */
    @Override
    public <R extends Serializable> R read(int shard, Request<R> request) {
        Objects.checkIndex(shard, job.shards());
        if (closed) {
            usedWhenClosed.accept(this);
        }
        Errand errand = new Errand(log.size(), Wire.write(request), false, List.of());
        return this.<R>run(errand, List.of(shard), () -> false).get(0);
    }

    @Override
    public void close() {
        closed = true;
        usedWhenClosed.accept(this);
    }

    /** Frees the executors' memory. A later read rebuilds its shard. */
    void release() {
        cores.forEach(core -> core.unpersist(false));
        homes.clear();
    }

    @SuppressWarnings("unchecked") // a reply has the type that its request says
    private <R> List<R> run(Errand errand, List<Integer> shards, BooleanSupplier stopped) {
        long started = System.nanoTime();
        long working = 0;
        Map<Integer, Receipt> answered = new TreeMap<>();
        while (answered.size() < shards.size()) {
            homes.values().removeIf(cluster::isLost);
            List<Integer> open = shards.stream()
                    .filter(shard -> !answered.containsKey(shard))
                    .toList();
            // In one job with tasks that may run anywhere, Spark would move the others within their host.
            List<Integer> settled = open.stream().filter(homes::containsKey).toList();
            if (settled.isEmpty()) {
                Errand withLog = errand.with(log);
                traffic.sentLog(withLog.bytes() - errand.bytes());
                working += fly(withLog, open, stopped, answered);
            } else {
                working += fly(errand, settled, stopped, answered);
            }
        }
        List<R> replies = new ArrayList<>();
        for (Receipt receipt : answered.values()) {
            if (receipt.fault() != null) {
                throw receipt.fault();
            }
            replies.add((R) Wire.read(Objects.requireNonNull(receipt.reply())));
        }
        traffic.served(errand, answered.values(), working, System.nanoTime() - started);
        return replies;
    }

    /** Runs one Spark job, and returns the time that the shards of its slowest task took. */
    private long fly(Errand errand, List<Integer> shards, BooleanSupplier stopped, Map<Integer, Receipt> answered) {
        Map<Lane, List<Integer>> dealt = shards.stream()
                .collect(
                        Collectors.groupingBy(shard -> new Lane(shard % lanes, Optional.ofNullable(homes.get(shard)))));
        List<Optional<Receipt.Home>> places =
                dealt.keySet().stream().map(Lane::home).toList();
        Visit visit = new Visit(cores, List.copyOf(dealt.values()), errand);
        long slowest = 0;
        try (Flight<Receipt[]> flight = new Flight<>(new Tasks<>(cluster.context(), Receipt[].class, places, visit))) {
            // Spark would hold back a task for a lost executor until its wait for locality ends.
            flight.await(
                    stopped,
                    () -> IntStream.range(0, places.size())
                            .allMatch(task -> flight.results().containsKey(task)
                                    || places.get(task).filter(cluster::isLost).isPresent()));
            for (Map.Entry<Integer, Receipt[]> task : flight.results().entrySet()) {
                for (Receipt receipt : task.getValue()) {
                    if (receipt.reply() == null && receipt.fault() == null) {
                        homes.remove(receipt.shard());
                    } else {
                        homes.put(receipt.shard(), receipt.home());
                        answered.put(receipt.shard(), receipt);
                    }
                }
                slowest = Math.max(
                        slowest,
                        Arrays.stream(task.getValue()).mapToLong(Receipt::nanos).sum());
            }
        }
        return slowest;
    }
}
