package org.ravine.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.random.RandomGenerator;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ravine.api.Monitor;
import org.ravine.api.Optimizer;
import org.ravine.api.Options;
import org.ravine.api.Problem;
import org.ravine.api.Result;
import org.ravine.api.Scenarios;
import org.ravine.api.Status;
import org.ravine.engine.Engine;
import org.ravine.solver.block.BlockSolver;
import org.ravine.solver.block.shard.Job;
import org.ravine.solver.block.shard.Request;
import org.ravine.solver.block.shard.Shard;
import org.ravine.solver.block.shard.Workers;

/** Spark runs its tasks in this JVM here, so a request can leave its marks where the test sees them. */
class SparkWorkersTest {
    private static final Map<Shard, String> WORDS = new ConcurrentHashMap<>();
    private static final CountDownLatch SPINNING = new CountDownLatch(2);
    private static final CountDownLatch KILLED = new CountDownLatch(2);
    private static final Receipt.Home HERE = new Receipt.Home("host", "0");

    private static Cluster cluster;
    private static Problem plants;
    private static Job job;

    private final SparkPool pool = new SparkPool(() -> cluster);

    /** Gives all that its shard was told. With no letter, it changes nothing. */
    record Say(String letter) implements Request<String> {
        @Override
        public String apply(Shard shard) {
            String word = WORDS.merge(shard, letter, String::concat);
            if (letter.equals("!")) {
                throw new ArithmeticException("after " + word);
            }
            return word;
        }
    }

    record Spin() implements Request<String> {
        @Override
        public String apply(Shard shard) {
            WORDS.merge(shard, "half", String::concat);
            SPINNING.countDown();
            while (!TaskContext.get().isInterrupted()) {
                LockSupport.parkNanos(1_000_000);
            }
            KILLED.countDown();
            return "cut short";
        }
    }

    /** Not serializable. */
    record Foreign(Scenarios inner) implements Scenarios {
        @Override
        public BigInteger count() {
            return inner.count();
        }

        @Override
        public Scenario get(long index) {
            return inner.get(index);
        }

        @Override
        public Scenario sample(RandomGenerator random) {
            return inner.sample(random);
        }
    }

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        cluster = new Cluster(new SparkConf()
                .setMaster("local[2]")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.driver.bindAddress", "127.0.0.1")
                .set("spark.ui.enabled", "false"));
        plants = Optimizer.load().read(Plants.write(folder));
        job = new Job(plants.scenarios().orElseThrow(), 1, 256, 4, 2);
    }

    @AfterAll
    static void stop() {
        cluster.close();
    }

    private Workers open(Monitor monitor) {
        return pool.open(job, Options.defaults(), monitor);
    }

    @Test
    void shardsStayBetweenRequestsAndAfterClose() {
        Workers workers = open(Monitor.NONE);
        workers.askAll(new Say("a"));
        assertThat(workers.askAll(new Say("b"))).containsExactly("ab", "ab");
        workers.close();
        assertThat(workers.read(1, new Say(""))).isEqualTo("ab");
        assertThat(pool.traffic().summary()).contains("shards rebuilt: 0, from 0 bytes of log");
    }

    @Test
    void anOldJobIsReleasedAndCanStillBeRead() {
        Workers old = open(Monitor.NONE);
        old.askAll(new Say("a"));
        old.askAll(new Say("b"));
        old.close();
        for (int k = 0; k < SparkPool.CLOSED_KEPT; k++) {
            open(Monitor.NONE).close();
        }
        assertThat(old.read(0, new Say(""))).isEqualTo("ab");
        assertThat(pool.traffic().summary()).doesNotContain("shards rebuilt: 0, from 0 bytes of log");
    }

    @Test
    void aStopKillsTheTasksAndLeavesTheLastWholeState() throws InterruptedException {
        Workers workers = open(new Monitor() {
            @Override
            public boolean shouldStop() {
                return SPINNING.getCount() == 0;
            }
        });
        workers.askAll(new Say("a"));
        assertThatThrownBy(() -> workers.askAll(new Spin())).isInstanceOf(CancellationException.class);
        KILLED.await();
        assertThat(workers.read(0, new Say(""))).isEqualTo("a");
    }

    @Test
    void whatARequestThrowsReachesTheCaller() {
        Workers workers = open(Monitor.NONE);
        workers.askAll(new Say("a"));
        assertThatThrownBy(() -> workers.askAll(new Say("!")))
                .isInstanceOf(ArithmeticException.class)
                .hasMessage("after a!");
        assertThat(workers.read(1, new Say(""))).isEqualTo("a");
    }

    @Test
    void aSeatAppliesEachRequestOnceWhateverTheOrderOfTasks() {
        List<byte[]> log = List.of(Wire.write(new Say("a")), Wire.write(new Say("b")), Wire.write(new Say("c")));
        Errand first = new Errand(0, log.get(0), true, List.of());
        Errand third = new Errand(2, log.get(2), true, List.of());
        Seat seat = new Seat(job, 0);
        assertThat(serve(seat, third)).isEmpty();
        assertThat(serve(seat, first)).contains("a");
        assertThat(serve(seat, first)).contains("a");
        assertThat(serve(seat, third)).isEmpty();
        assertThat(serve(seat, third.with(log.subList(0, 2)))).contains("abc");
        assertThat(serve(seat, third)).contains("abc");
        assertThat(serve(seat, first)).contains("a");
    }

    private static Optional<Object> serve(Seat seat, Errand errand) {
        return Optional.ofNullable(seat.serve(errand, HERE, () -> false).reply())
                .map(Wire::read);
    }

    @Test
    void whatScenariosShareIsStillSharedOnArrival() {
        Snapshot sent = Snapshot.of(job, 1);
        Scenarios arrived = (Scenarios) Wire.read(Wire.write(sent));
        assertThat(arrived.get(128).block().matrix())
                .isSameAs(arrived.get(255).block().matrix())
                .isEqualTo(sent.get(128).block().matrix());
        assertThat(arrived.get(128).linking()).isSameAs(arrived.get(255).linking());
        assertThat(arrived.get(200).block().rowLower())
                .isEqualTo(job.scenarios().get(200).block().rowLower());
    }

    @Test
    void scenariosThatAreNotSerializableAreWrittenOut() {
        assertLocalBits(
                plants.toBuilder().scenarios(new Foreign(job.scenarios())).build(), "block");
        assertThat(pool.traffic().summary()).anyMatch(line -> line.endsWith("with the blocks written out"));
    }

    @Test
    void theBlocksFoundInAPlainProgramTravelAsTheyAre() {
        assertLocalBits(plants.expanded(), "block");
        assertThat(pool.traffic().summary()).anyMatch(line -> line.matches("broadcast: .* ms"));
    }

    @Test
    void penalizedCopiesGiveTheLocalBits() {
        assertLocalBits(plants, "block:ravine-penalty");
    }

    private void assertLocalBits(Problem problem, String solver) {
        Options options = Options.defaults().withSolver(solver).with("shards", "3");
        Engine engine = new Engine();
        engine.addSolver(new BlockSolver(Seat.simplex(), pool));

        Result result = engine.solve(problem, options, Monitor.NONE);

        Result local = Optimizer.load().solve(problem, options, Monitor.NONE);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isEqualTo(local.objective());
        assertThat(result.iterations()).isEqualTo(local.iterations());
    }
}
