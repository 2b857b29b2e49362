package org.ravine.server.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class LineTest {
    private final Line line = new Line(2);
    private final Ticket first = new Ticket("first", 0);
    private final Ticket second = new Ticket("second", 0);

    @Test
    void anUploadHoldsItsPlace() {
        line.join(first);

        assertThat(List.of(line.reserve(), line.reserve())).containsExactly(true, false);
        line.release();
        assertThat(line.reserve()).isTrue();
    }

    @Test
    void aShortHeapIsBlamedOnAJobOnlyIfItRunsAlone() throws InterruptedException {
        line.join(first);
        line.join(second);
        line.next();
        line.next();
        line.heapIs(true);
        line.leave(first, true);
        line.heapIs(true);
        assertThat(second.stop()).contains(Stop.SHARED_MEMORY);

        line.leave(second, false);
        line.heapIs(false);
        assertThat(line.next()).contains(first);
        assertThat(first.stop()).isEmpty();
        line.heapIs(true);
        assertThat(first.stop()).contains(Stop.MEMORY);
    }

    @Test
    void twoSuspectsKeepApartAndLetOthersPass() throws InterruptedException {
        Ticket third = new Ticket("third", 0);
        first.suspect();
        second.suspect();
        List.of(first, second, third).forEach(line::join);

        assertThat(List.of(line.next(), line.next())).containsExactly(Optional.of(first), Optional.of(third));
        line.leave(first, false);
        assertThat(line.next()).contains(second);
    }

    @Test
    void nothingStartsBesideAJobThatIsIsolated() throws Exception {
        first.isolate();
        line.join(first);
        line.join(second);
        line.next();
        FutureTask<Optional<Ticket>> next = new FutureTask<>(line::next);
        Thread worker = new Thread(next);
        worker.start();
        while (worker.getState() != Thread.State.WAITING && worker.isAlive()) {
            Thread.yield();
        }
        assertThat(line.running()).isOne();

        line.leave(first, false);

        assertThat(next.get()).contains(second);
    }
}
