package org.ravine.solver.block.master;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ravine.api.Basis;
import org.ravine.linalg.dense.Vectors;
import org.ravine.solver.block.shard.Cut;
import org.ravine.solver.block.shard.Evaluate;

/**
 * The cuts so far. The largest optimality cut of each group, summed with c'x, is a function that is nowhere above the
 * objective Φ. The feasibility cuts enclose every x at which all blocks have plans.
 */
public final class Model {
    /** A cut adds nothing unless it raises the model by this share of its terms. */
    private static final double NEWS = 1e-13;

    final List<List<Entry>> groups = new ArrayList<>();
    final List<Entry> borders = new ArrayList<>();

    private final FirstStage first;
    private int age;

    /** A cut, with its place in the master problem. */
    static final class Entry {
        final Cut cut;
        Basis.State state = Basis.State.BASIC;
        int lastUse;

        Entry(Cut cut, int age) {
            this.cut = cut;
            lastUse = age;
        }
    }

    /** The value of the model at a point, with a subgradient there. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Tangent(double value, double[] slope) {}

    public Model(FirstStage first, int groupCount) {
        this.first = first;
        IntStream.range(0, groupCount).forEach(group -> groups.add(new ArrayList<>()));
    }

    /**
     * Takes a cut unless it is known already, and says whether it did.
     *
     * @param x where it touches; null for one that was found at infinity
     */
    public boolean add(Cut cut, double @Nullable [] x) {
        boolean isBorder = cut.kind() == Cut.Kind.FEASIBILITY;
        List<Entry> others = isBorder ? borders : groups.get(cut.id().group());
        double length = Vectors.norm(cut.slope());
        double noise = NEWS * (Math.abs(cut.value()) + Math.abs(cut.constant()));
        for (Entry other : others) {
            boolean isKnown =
                    isBorder ? implies(other.cut, cut, length) : x != null && other.cut.at(x) >= cut.value() - noise;
            if (isKnown) {
                other.lastUse = age;
                return false;
            }
        }
        if (isBorder) {
            borders.removeIf(other -> implies(cut, other.cut, Vectors.norm(other.cut.slope())));
        }
        others.add(new Entry(cut, age));
        return true;
    }

    /** Whether one feasibility cut is parallel to another, whose slope has the given length, and at least as deep. */
    private static boolean implies(Cut strong, Cut weak, double length) {
        double own = Vectors.norm(strong.slope());
        if (own == 0 || length == 0) {
            return own == 0;
        }
        for (int j = 0; j < strong.slope().length; j++) {
            if (Math.abs(strong.slope()[j] / own - weak.slope()[j] / length) > NEWS) {
                return false;
            }
        }
        return strong.constant() / own >= weak.constant() / length - NEWS * Math.abs(weak.constant() / length);
    }

    /** The model of a part of the groups, with its equal share of c'x. Each of them must have a cut. */
    public Tangent at(double[] x, Evaluate.Part part) {
        double[] slope = first.cost.clone();
        Vectors.scale(slope, 1.0 / part.count());
        double value = Vectors.dot(slope, x) + first.offset / part.count();
        for (int group = part.index(); group < groups.size(); group += part.count()) {
            List<Entry> entries = groups.get(group);
            Entry top = entries.get(0);
            double highest = NEGATIVE_INFINITY;
            for (Entry entry : entries) {
                double height = entry.cut.at(x);
                if (height > highest) {
                    highest = height;
                    top = entry;
                }
            }
            top.lastUse = age;
            value += highest;
            Vectors.add(slope, 1, top.cut.slope());
        }
        return new Tangent(value, slope);
    }

    void use(Entry entry) {
        entry.lastUse = age;
    }

    /** Drops the cuts that have long been of no use. The patience grows, so that no cut can come and go for ever. */
    void grow() {
        age++;
        int oldest = age - 6 - age / 5;
        groups.forEach(entries -> entries.removeIf(entry -> entry.lastUse < oldest));
        borders.removeIf(entry -> entry.lastUse < oldest - 20);
    }

    /** The evaluations that the cuts came from. */
    public Set<Cut.Id> sources() {
        return Stream.concat(groups.stream().flatMap(List::stream), borders.stream())
                .map(entry -> entry.cut.id())
                .collect(Collectors.toCollection(HashSet::new));
    }
}
