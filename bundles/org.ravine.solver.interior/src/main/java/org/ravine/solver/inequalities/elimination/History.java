package org.ravine.solver.inequalities.elimination;

/** The set of the first inequalities from which a row was summed. Chernikov calls it the row's index. Immutable. */
final class History {
    /** The members modulo 64, which settles most questions in one operation. */
    final long signature;

    /** In ascending order. */
    private final int[] members;

    private History(long signature, int[] members) {
        this.signature = signature;
        this.members = members;
    }

    static History of(int member) {
        return new History(1L << (member % Long.SIZE), new int[] {member});
    }

    int unionSize(History other) {
        int shared = 0;
        for (int a = 0, b = 0; a < members.length && b < other.members.length; ) {
            int difference = members[a] - other.members[b];
            shared += difference == 0 ? 1 : 0;
            a += difference <= 0 ? 1 : 0;
            b += difference >= 0 ? 1 : 0;
        }
        return members.length + other.members.length - shared;
    }

    History union(History other) {
        int[] all = new int[unionSize(other)];
        for (int k = 0, a = 0, b = 0; k < all.length; k++) {
            int mine = a < members.length ? members[a] : Integer.MAX_VALUE;
            int theirs = b < other.members.length ? other.members[b] : Integer.MAX_VALUE;
            all[k] = Math.min(mine, theirs);
            a += mine <= theirs ? 1 : 0;
            b += theirs <= mine ? 1 : 0;
        }
        return new History(signature | other.signature, all);
    }

    boolean contains(History other) {
        return unionSize(other) == members.length;
    }
}
