package org.ravine.solver.block.split;

import java.util.Optional;
import org.ravine.api.Labels;
import org.ravine.api.SourcePosition;
import org.ravine.api.Values;

/** The numbers from 0, sorted into groups, and ascending within each. */
final class Groups {
    private final int[] group;
    private final int[] start;
    private final int[] members;
    private final int[] place;

    /** Takes over the array, which has the group of each number. */
    Groups(int[] group, int count) {
        this.group = group;
        start = new int[count + 1];
        place = new int[group.length];
        members = new int[group.length];
        for (int k = 0; k < group.length; k++) {
            place[k] = start[group[k] + 1]++;
        }
        for (int g = 0; g < count; g++) {
            start[g + 1] += start[g];
        }
        for (int k = 0; k < group.length; k++) {
            members[start[group[k]] + place[k]] = k;
        }
    }

    int count() {
        return start.length - 1;
    }

    int total() {
        return members.length;
    }

    int size(int g) {
        return start[g + 1] - start[g];
    }

    int member(int g, int k) {
        return members[start[g] + k];
    }

    /** All numbers, group after group. */
    int[] inOrder() {
        return members.clone();
    }

    int groupOf(int number) {
        return group[number];
    }

    /** The place of a number in its group. */
    int placeOf(int number) {
        return place[number];
    }

    Values pick(int g, Values all) {
        double[] part = new double[size(g)];
        for (int k = 0; k < part.length; k++) {
            part[k] = all.get(member(g, k));
        }
        return Values.of(part);
    }

    Labels pick(int g, Labels all) {
        return new Picked(this, g, all);
    }

    private record Picked(Groups groups, int group, Labels all) implements Labels {
        @Override
        public String name(int index) {
            return all.name(groups.member(group, index));
        }

        @Override
        public Optional<SourcePosition> position(int index) {
            return all.position(groups.member(group, index));
        }
    }
}
