package org.ravine.solver.block.shard;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Scenarios;
import org.ravine.api.SparseMatrix;
import org.ravine.api.Values;
import org.ravine.linalg.dense.Vectors;
import org.ravine.linalg.relaxation.Relaxation;

/** Solves the blocks of one group, and adds them up to Σ p φ(x) with its subgradient -Σ p T'u. */
final class GroupSum {
    private final Evaluate request;
    private final Shard shard;
    private final Cut.Id id;
    private final double[] slope;
    private double value;
    private double constant;

    /** Σ p u, over the run of blocks that have had one T and one W. */
    private double[] duals = new double[0];

    private @Nullable SparseMatrix runLinking;
    private @Nullable Recourse runRecourse;

    private Cut.Kind kind = Cut.Kind.OPTIMALITY;
    private int culprit = -1;
    private Values proof = Values.of();

    /** Of the feasibility cuts, the one whose border is the farthest from x. */
    private @Nullable Cut deepest;

    private double depth;

    GroupSum(Evaluate request, Shard shard, int group) {
        this.request = request;
        this.shard = shard;
        id = new Cut.Id(request.round(), group);
        slope = new double[request.x().length];
    }

    Cut evaluate(Linking linking) {
        int first = shard.job.firstBlock(id.group());
        Vertex[] before = shard.latest.get(id.group());
        Vertex[] vertices = new Vertex[shard.job.firstBlock(id.group() + 1) - first];
        for (int k = 0; k < vertices.length; k++) {
            shard.poll();
            Scenarios.Scenario scenario = shard.job.scenarios().get(first + k);
            Reoptimizer method = shard.methodFor(scenario.block());
            method.recourse.load(scenario.block(), linking.times(scenario.linking()), request.isRay());
            if (method.recourse.isCrossed) {
                refute(first + k, new Cut(id, Cut.Kind.FEASIBILITY, 1, 1, new double[slope.length]), Values.of());
                continue;
            }
            method.turnTo(request.round());
            take(first + k, scenario, method, method.solve(before == null ? null : before[k], request.fineness()));
            vertices[k] = Objects.requireNonNull(method.vertex);
        }
        shard.latest.put(id.group(), vertices);
        shard.traces.put(id, new Shard.Trace(kind, vertices, culprit, proof));
        endRun();
        return deepest != null
                ? deepest
                : new Cut(id, kind, value, request.isRay() ? constant : value - Vectors.dot(slope, request.x()), slope);
    }

    private void take(int block, Scenarios.Scenario scenario, Reoptimizer method, Relaxation.Outcome outcome) {
        Recourse recourse = method.recourse;
        if (outcome == Relaxation.Outcome.OPTIMAL) {
            add(scenario, method);
        } else if (outcome == Relaxation.Outcome.INFEASIBLE) {
            double[] normal = Linking.slope(scenario.linking(), recourse, method.proof);
            Cut cut = new Cut(id, Cut.Kind.FEASIBILITY, 0, recourse.leaning(method.proof, 0), normal);
            refute(block, cut, Values.of(recourse.usersMultipliers(method.proof)));
        } else if (outcome != Relaxation.Outcome.UNBOUNDED) {
            kind = deepest == null ? Cut.Kind.FAILED : kind;
        } else if (kind == Cut.Kind.OPTIMALITY && scenario.probability() > 0) {
            kind = Cut.Kind.UNBOUNDED;
            culprit = block;
            proof = recourse.usersPlan(method.proof);
        }
    }

    @SuppressWarnings("ReferenceEquality") // comparing would cost as much as multiplying
    private void add(Scenarios.Scenario scenario, Reoptimizer method) {
        Recourse recourse = method.recourse;
        if (scenario.linking() != runLinking || recourse != runRecourse) {
            endRun();
            runLinking = scenario.linking();
            runRecourse = recourse;
            duals = new double[recourse.rows];
        }
        double weight = scenario.probability();
        Vectors.add(duals, weight, method.proof);
        if (request.isRay()) {
            value += weight * method.value;
            constant += weight * (recourse.offset() + recourse.leaning(method.proof, 1));
        } else {
            value += weight * (recourse.offset() + method.value);
        }
    }

    private void endRun() {
        if (runLinking != null && runRecourse != null) {
            Vectors.add(slope, 1, Linking.slope(runLinking, runRecourse, duals));
        }
    }

    private void refute(int block, Cut cut, Values certificate) {
        double excess = request.isRay() ? Vectors.dot(cut.slope(), request.x()) : cut.at(request.x());
        double distance = excess / Vectors.norm(cut.slope());
        if (deepest == null || distance > depth) {
            deepest = cut;
            depth = distance;
            kind = Cut.Kind.FEASIBILITY;
            culprit = block;
            proof = certificate;
        }
    }
}
