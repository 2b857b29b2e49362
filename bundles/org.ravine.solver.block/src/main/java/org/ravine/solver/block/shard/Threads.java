package org.ravine.solver.block.shard;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.ravine.api.Monitor;
import org.ravine.api.Options;
import org.ravine.linalg.ldl.Team;
import org.ravine.linalg.relaxation.RelaxationService;

/** Shards on the threads of this machine. */
public final class Threads implements Workers.Pool {
    private final RelaxationService simplex;

    public Threads(RelaxationService simplex) {
        this.simplex = simplex;
    }

    @Override
    public int width(Options options) {
        return options.threads();
    }

    @Override
    public Workers open(Job job, Options options, Monitor monitor) {
        return new Crew(
                IntStream.range(0, job.shards())
                        .mapToObj(index -> new Shard(job, index, simplex, monitor))
                        .toList(),
                new Team(Math.min(options.threads(), job.shards())));
    }

    private record Crew(List<Shard> shards, Team team) implements Workers {
        @Override
        public <R extends Serializable> List<R> askAll(Request<R> request) {
            AtomicReferenceArray<R> replies = new AtomicReferenceArray<>(shards.size());
            team.run(shards.size(), k -> replies.set(k, request.apply(shards.get(k))));
            return IntStream.range(0, shards.size()).mapToObj(replies::get).toList();
        }

        @Override
        public <R extends Serializable> R read(int shard, Request<R> request) {
            return request.apply(shards.get(shard));
        }

        @Override
        public void close() {
            team.close();
        }
    }
}
