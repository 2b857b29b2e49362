package org.ravine.solver.block.shard;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Monitor;
import org.ravine.api.Problem;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.linalg.relaxation.RelaxationService;

/** Some of the blocks, with the bases that they had. Not thread-safe. */
public final class Shard {
    /** The bytes that all shards together may spend on keeping a simplex method for each distinct matrix. */
    private static final long BUDGET = 400L << 20;

    final Job job;
    final int firstGroup;
    final int endGroup;

    /** What each evaluation that is still of use found. */
    final Map<Cut.Id, Trace> traces = new HashMap<>();

    /** For each group, where its blocks were last. */
    final Map<Integer, Vertex[]> latest = new HashMap<>();

    private final RelaxationService simplex;
    private final Monitor monitor;
    private final Map<SparseMatrix, Reoptimizer> kept = new HashMap<>();
    private long room;
    private @Nullable SparseMatrix lastMatrix;
    private @Nullable Reoptimizer last;

    /**
     * One evaluation of a group.
     *
     * @param culprit the block that is infeasible or unbounded, if there is one
     * @param proof its certificate or its ray, in the user's units
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Trace(Cut.Kind kind, Vertex[] vertices, int culprit, Values proof) {}

    public Shard(Job job, int index, RelaxationService simplex, Monitor monitor) {
        this.job = job;
        this.simplex = simplex;
        this.monitor = monitor;
        firstGroup = job.firstGroup(index);
        endGroup = job.firstGroup(index + 1);
        room = BUDGET / job.shards();
    }

    Trace trace(int round, int group) {
        return Objects.requireNonNull(traces.get(new Cut.Id(round, group)), "an evaluation was forgotten too soon");
    }

    void poll() {
        if (monitor.shouldStop()) {
            throw new CancellationException();
        }
    }

    /** The method for the blocks with a block's matrix. */
    @SuppressWarnings("ReferenceEquality") // it saves hashing the matrix
    Reoptimizer methodFor(Problem block) {
        SparseMatrix matrix = block.matrix();
        Reoptimizer method = matrix == lastMatrix ? last : kept.get(matrix);
        if (method == null) {
            if (!block.features().isEmpty() || block.sense().sign() != job.sign()) {
                throw new IllegalArgumentException("a block must be a linear program in the sense of the whole");
            }
            method = new Reoptimizer(new Recourse(block, job.sign()), simplex, monitor);
            room -= 20_000 + 150L * matrix.nonzeros() + 600L * matrix.rows() + 200L * matrix.columns();
            if (room >= 0) {
                kept.put(matrix, method);
            }
        }
        lastMatrix = matrix;
        last = method;
        return method;
    }
}
