package org.ravine.model.values;

import java.util.Arrays;

/** Groups the members of a set by some of their components, so that a sum over one node's arcs does not scan all. */
final class Slices {
    private final int mask;
    private final TupleSet keys;
    private final int[] start;
    private final int[] members;

    Slices(Members set, int mask) {
        this.mask = mask;
        keys = new TupleSet(Integer.bitCount(mask));
        int[] group = new int[(int) set.size()];
        Arrays.setAll(group, k -> keys.intern(project(set.get(k))));
        start = new int[keys.count() + 1];
        for (int g : group) {
            start[g + 1]++;
        }
        for (int g = 0; g < keys.count(); g++) {
            start[g + 1] += start[g];
        }
        members = new int[group.length];
        int[] next = start.clone();
        for (int k = 0; k < group.length; k++) {
            members[next[group[k]]++] = k;
        }
    }

    private long[] project(long[] tuple) {
        long[] key = new long[Integer.bitCount(mask)];
        for (int k = 0, rest = mask; rest != 0; rest &= rest - 1) {
            key[k++] = tuple[Integer.numberOfTrailingZeros(rest)];
        }
        return key;
    }

    int[] select(long[] tuple) {
        int group = keys.indexOf(project(tuple), 0);
        return group < 0 ? new int[0] : Arrays.copyOfRange(members, start[group], start[group + 1]);
    }
}
