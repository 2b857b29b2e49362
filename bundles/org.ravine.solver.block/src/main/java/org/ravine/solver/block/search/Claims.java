package org.ravine.solver.block.search;

import java.util.List;
import java.util.Objects;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Solution;
import org.ravine.api.Status;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.block.master.Master;
import org.ravine.solver.block.shard.Job;
import org.ravine.solver.block.shard.Testimony;
import org.ravine.solver.block.shard.Workers;

/** Puts a search's findings into the user's terms. The blocks' parts stay with the shards until they are asked for. */
final class Claims {
    private final Job job;
    private final Workers workers;
    private final double[] unit;

    Claims(Job job, Workers workers, double[] unit) {
        this.job = job;
        this.workers = workers;
        this.unit = unit;
    }

    /** A plan, with the duals that bound what any other could gain. */
    Solution plan(Status status, Trial best, Master.@Nullable Answer bound) {
        Solution claim = Solution.of(status).withPlan(Values.of(place(best).x()));
        if (bound == null) {
            return claim.withBlocks(parts(status, best, null, List.of()));
        }
        return claim.withDuals(signed(bound.rows()))
                .withBound(job.sign() * bound.bound())
                .withBlocks(parts(status, best, null, bound.cuts()));
    }

    Solution infeasible(Master.Answer refutation) {
        return Solution.of(Status.INFEASIBLE)
                .withFarkas(Values.of(refutation.rows()))
                .withBlocks(parts(Status.INFEASIBLE, null, null, refutation.cuts()));
    }

    /** With no direction for x, the ray is within blocks. */
    Solution unbounded(Trial plan, @Nullable Trial direction) {
        return Solution.of(Status.UNBOUNDED)
                .withPlan(Values.of(place(plan).x()))
                .withRay(
                        direction == null
                                ? Values.filled(unit.length, 0)
                                : Values.of(place(direction).x()))
                .withBlocks(parts(Status.UNBOUNDED, plan, direction, List.of()));
    }

    private Testimony.Place place(Trial trial) {
        return new Testimony.Place(trial.round(), Vectors.times(trial.x(), unit));
    }

    private Values signed(double[] duals) {
        double[] copy = duals.clone();
        Vectors.scale(copy, job.sign());
        return Values.of(copy);
    }

    private Parts parts(Status status, @Nullable Trial plan, @Nullable Trial ray, List<Testimony.Weight> weights) {
        return new Parts(
                status, new Testimony(plan == null ? null : place(plan), ray == null ? null : place(ray), weights, 0));
    }

    /** Fetches the blocks' parts a batch at a time. */
    private final class Parts implements LongFunction<Solution> {
        private final Status status;
        private final Testimony question;
        private Testimony.Part[] batch = {};
        private int from;

        Parts(Status status, Testimony question) {
            this.status = status;
            this.question = question;
        }

        @Override
        public synchronized Solution apply(long index) {
            if (index < from || index >= from + batch.length) {
                fetch(Objects.checkIndex(Math.toIntExact(index), job.blocks()));
            }
            Testimony.Part part = batch[(int) index - from];
            Solution claim = Solution.of(status);
            if (status == Status.INFEASIBLE) {
                return part.multipliers().length == 0 ? claim : claim.withFarkas(Values.of(part.multipliers()));
            }
            claim = claim.withPlan(Values.of(part.plan()));
            claim = part.ray().length == 0 ? claim : claim.withRay(Values.of(part.ray()));
            return question.weights().isEmpty() ? claim : claim.withDuals(signed(part.multipliers()));
        }

        private void fetch(int block) {
            int shard = job.shardOf(job.groupOf(block));
            List<Testimony.Weight> own = question.weights().stream()
                    .filter(weight -> job.shardOf(weight.cut().group()) == shard)
                    .toList();
            batch = workers.read(shard, new Testimony(question.plan(), question.ray(), own, block));
            from = block;
        }
    }
}
