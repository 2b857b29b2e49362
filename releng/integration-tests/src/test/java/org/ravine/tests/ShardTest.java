package org.ravine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.ravine.api.Monitor;
import org.ravine.linalg.relaxation.Relaxation;
import org.ravine.linalg.relaxation.RelaxationService;
import org.ravine.solver.block.shard.Cut;
import org.ravine.solver.block.shard.Evaluate;
import org.ravine.solver.block.shard.Job;
import org.ravine.solver.block.shard.Shard;
import org.ravine.solver.block.shard.Testimony;
import org.ravine.solver.simplex.SimplexSolver;

/** What a cluster relies on, and the reuse of bases. */
class ShardTest {
    private static final int BLOCKS = 600;
    private static final Job JOB =
            new Job(BlockSolverTest.stocks(2, BLOCKS).scenarios().orElseThrow(), 1, BLOCKS, 3, 1);

    private final AtomicInteger solves = new AtomicInteger();

    /** Two products have only four bases. */
    @Test
    void pivotsForFewOfTheBlocks() {
        Cut[] cuts = at(1, 300).apply(shard());
        assertThat(solves.get()).isBetween(2, 20);
        // Each product is short by 1 to 300, in half of the scenarios.
        assertThat(Arrays.stream(cuts).mapToDouble(Cut::value).sum()).isCloseTo(2 * 4 * 150.5 / 2, within(1e-9));
        assertThat(Arrays.stream(cuts).mapToDouble(cut -> cut.slope()[0]).sum()).isCloseTo(-2, within(0.01));
    }

    @Test
    void isRebuiltByItsRequestsAloneWhateverWasRead() {
        Shard asked = shard();
        Shard rebuilt = shard();
        for (int round = 1; round <= 4; round++) {
            Evaluate request = at(round, 100.5 * round);
            assertThat(request.apply(asked)).usingRecursiveComparison().isEqualTo(request.apply(rebuilt));
            Testimony.Part[] parts =
                    new Testimony(new Testimony.Place(round, request.x()), null, List.of(), 599).apply(asked);
            assertThat(parts[0].plan()).containsExactly(600 - 100.5 * round, 0);
        }
    }

    @Test
    void dealsEveryBlockToOneGroupAndEveryGroupToOneShard() {
        Job job = new Job(JOB.scenarios(), 1, 100, 7, 3);
        for (int block = 0; block < 100; block++) {
            int group = job.groupOf(block);
            assertThat(block).isBetween(job.firstBlock(group), job.firstBlock(group + 1) - 1);
            int shard = job.shardOf(group);
            assertThat(group).isBetween(job.firstGroup(shard), job.firstGroup(shard + 1) - 1);
        }
    }

    private static Evaluate at(int round, double stock) {
        return new Evaluate(round, new double[] {stock, stock}, false, Evaluate.Part.ALL, 1, List.of());
    }

    /** A shard whose calls of the simplex method are counted. */
    private Shard shard() {
        RelaxationService counting = watched(RelaxationService.class, new SimplexSolver());
        return new Shard(JOB, 0, counting, Monitor.NONE);
    }

    private <T> T watched(Class<T> type, T real) {
        InvocationHandler handler = (proxy, method, arguments) -> {
            solves.addAndGet(method.getName().equals("solve") ? 1 : 0);
            Object reply = method.invoke(real, arguments);
            return reply instanceof Relaxation program ? watched(Relaxation.class, program) : reply;
        };
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
