package org.ravine.spark;

import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.linalg.relaxation.RelaxationService;
import org.ravine.solver.block.shard.Job;
import org.ravine.solver.block.shard.Request;
import org.ravine.solver.block.shard.Shard;

/**
 * One shard on an executor. A shard is a fold over the log of requests, so it answers only when exactly the requests
 * before the present one have been applied, however often and wherever Spark runs a task.
 */
final class Seat implements Monitor {
    private final Job job;
    private final int index;

    private volatile BooleanSupplier killed = () -> false;
    private @Nullable Shard shard;
    private int applied;
    private byte @Nullable [] lastReply;

    Seat(Job job, int index) {
        this.job = job;
        this.index = index;
    }

    @Override
    public boolean shouldStop() {
        return killed.getAsBoolean();
    }

    /** Throws {@link CancellationException} if the task is killed. */
    synchronized Receipt serve(Errand errand, Receipt.Home here, BooleanSupplier isKilled) {
        if (errand.changes() && applied == errand.position() + 1 && lastReply != null) {
            return new Receipt(index, here, lastReply, null, 0, 0);
        } else if (applied != errand.position() && !errand.hasLog()) {
            return new Receipt(index, here, null, null, 0, 0);
        } else if (applied > errand.position()) {
            forget();
        }
        killed = isKilled;
        long started = System.nanoTime();
        int replayed = errand.position() - applied;
        try {
            while (applied < errand.position()) {
                apply(errand.log().get(applied), true);
            }
            byte[] reply = Wire.write(apply(errand.request(), errand.changes()));
            if (errand.changes()) {
                lastReply = reply;
            }
            return new Receipt(index, here, reply, null, replayed, System.nanoTime() - started);
        } catch (RuntimeException e) {
            if (shouldStop()) {
                throw new CancellationException();
            }
            return new Receipt(index, here, null, e, replayed, System.nanoTime() - started);
        }
    }

    private Object apply(byte[] request, boolean changes) {
        if (shard == null) {
            shard = new Shard(job, index, simplex(), this);
        }
        boolean isWhole = !changes;
        try {
            Object reply = ((Request<?>) Wire.read(request)).apply(shard);
            if (shouldStop()) {
                throw new CancellationException();
            } else if (changes) {
                applied++;
                lastReply = null;
            }
            isWhole = true;
            return reply;
        } finally {
            if (!isWhole) {
                forget();
            }
        }
    }

    private void forget() {
        shard = null;
        applied = 0;
        lastReply = null;
    }

    static RelaxationService simplex() {
        return ServiceLoader.load(RelaxationService.class, Seat.class.getClassLoader())
                .findFirst()
                .orElseThrow();
    }
}
