package org.ravine.solver.block.shard;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Problem;
import org.ravine.api.Scenarios;
import org.ravine.api.SparseMatrix;
import org.ravine.linalg.dense.Vectors;

/** Answers a {@link Testimony} with factors of its own, so that the shard goes on as if it had not been asked. */
final class Witness {
    private static final double[] NONE = {};
    private static final int MOST_FACTORS = 64;

    private final Testimony request;
    private final Shard shard;
    private final Linking atPlan;
    private final Linking alongRay;
    private final Map<Integer, List<Testimony.Weight>> weights;

    /** The factors of the latest bases, the least recently used first. */
    private final Map<Vertex, Factors> factors = new LinkedHashMap<>(16, 0.75f, true);

    private @Nullable SparseMatrix matrix;
    private @Nullable Recourse recourse;

    Witness(Testimony request, Shard shard) {
        this.request = request;
        this.shard = shard;
        atPlan = new Linking(request.plan() == null ? NONE : request.plan().x());
        alongRay = new Linking(request.ray() == null ? NONE : request.ray().x());
        weights = request.weights().stream()
                .collect(Collectors.groupingBy(weight -> weight.cut().group()));
    }

    Testimony.Part on(int block) {
        int group = shard.job.groupOf(block);
        int k = block - shard.job.firstBlock(group);
        Testimony.Place plan = request.plan();
        if (plan == null) {
            return new Testimony.Part(NONE, certificates(block, group), NONE);
        }
        Scenarios.Scenario scenario = shard.job.scenarios().get(block);
        Recourse own = recourseFor(scenario.block());
        Shard.Trace trace = shard.trace(plan.round(), group);
        double[] ray = trace.culprit() == block ? trace.proof().toArray() : NONE;
        if (request.ray() != null) {
            own.load(scenario.block(), alongRay.times(scenario.linking()), true);
            ray = values(own, shard.trace(request.ray().round(), group).vertices()[k]);
        }
        own.load(scenario.block(), atPlan.times(scenario.linking()), false);
        double[] values = values(own, trace.vertices()[k]);
        double[] duals = new double[own.rows];
        for (Testimony.Weight weight : weights.getOrDefault(group, List.of())) {
            Shard.Trace earlier = shard.trace(weight.cut().round(), group);
            if (earlier.kind() == Cut.Kind.OPTIMALITY) {
                double share = weight.share() * scenario.probability();
                Vectors.add(duals, share, factorsOf(own, earlier.vertices()[k]).duals());
            }
        }
        duals = own.usersMultipliers(duals);
        double[] certificates = certificates(block, group);
        return new Testimony.Part(
                values, certificates.length == 0 ? duals : Vectors.along(duals, 1, certificates), ray);
    }

    private double[] values(Recourse own, Vertex vertex) {
        double[] values = new double[own.unit.length];
        Factors basis = factorsOf(own, vertex);
        basis.plan(values);
        basis.correct(values, own.shift);
        return own.usersPlan(values).toArray();
    }

    /** The sum of a block's certificates, each times the multiplier of its feasibility cut. */
    private double[] certificates(int block, int group) {
        double[] sum = NONE;
        for (Testimony.Weight weight : weights.getOrDefault(group, List.of())) {
            Shard.Trace trace = shard.trace(weight.cut().round(), group);
            if (trace.kind() == Cut.Kind.FEASIBILITY
                    && trace.culprit() == block
                    && trace.proof().size() > 0) {
                sum = sum.length == 0 ? new double[trace.proof().size()] : sum;
                Vectors.add(sum, weight.share(), trace.proof().toArray());
            }
        }
        return sum;
    }

    private Recourse recourseFor(Problem block) {
        if (recourse == null || !block.matrix().equals(matrix)) {
            recourse = new Recourse(block, shard.job.sign());
            factors.clear();
        }
        matrix = block.matrix();
        return recourse;
    }

    private Factors factorsOf(Recourse own, Vertex vertex) {
        Factors found = factors.get(vertex);
        if (found == null) {
            found = factors.size() < MOST_FACTORS
                    ? new Factors(own)
                    : Objects.requireNonNull(
                            factors.remove(factors.keySet().iterator().next()));
            factors.put(vertex, found.of(vertex));
        }
        return found;
    }
}
