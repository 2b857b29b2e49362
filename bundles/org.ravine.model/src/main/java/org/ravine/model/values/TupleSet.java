package org.ravine.model.values;

import java.util.Arrays;

/**
 * Tuples in the order of their arrival, in one array, with an open hash table over them. Large tables miss the cache
 * at each probe, and loops ask in regular patterns. So a search first tries the tuple that continues the last two, and
 * neighbours in the last component are hashed to neighbouring places.
 */
public final class TupleSet extends Members {
    /** The number of neighbours that share a line of the cache, as a power of 2. */
    private static final int RUN = 3;

    /** A collision moves a whole run to the next line. The step is odd, and so reaches every place. */
    private static final int PROBE = (1 << RUN) + 1;

    private long[] atoms;

    /** A hash in the high half, and the index of its tuple plus 1 in the low one; 0 is a free place. */
    private long[] table = new long[4];

    private int count;
    private int lastFound;
    private int stride;

    public TupleSet(int dimension) {
        super(dimension);
        atoms = new long[2 * dimension];
    }

    public int count() {
        return count;
    }

    @Override
    public long size() {
        return count;
    }

    @Override
    public void copy(long index, long[] tuple, int at) {
        for (int k = 0, from = (int) index * dimension; k < dimension; k++) {
            tuple[at + k] = atoms[from + k];
        }
    }

    @Override
    public boolean contains(long[] tuple, int at) {
        return indexOf(tuple, at) >= 0;
    }

    /** The index of the tuple that starts at a place, or -1. */
    public int indexOf(long[] tuple, int at) {
        int index = lastFound + stride;
        if (index < 0 || index >= count || !holds(index, tuple, at)) {
            index = count == 0 ? -1 : (int) table[place(tuple, at, hash(tuple, at))] - 1;
        }
        if (index >= 0) {
            stride = index - lastFound;
            lastFound = index;
        }
        return index;
    }

    /** The index of a tuple, which is added if it is new. */
    public int intern(long[] tuple) {
        int hash = hash(tuple, 0);
        int place = place(tuple, 0, hash);
        if (table[place] != 0) {
            return (int) table[place] - 1;
        }
        if ((count + 1L) * dimension > atoms.length) {
            atoms = Arrays.copyOf(atoms, (int) Math.min(Integer.MAX_VALUE, 2L * atoms.length));
        }
        System.arraycopy(tuple, 0, atoms, count * dimension, dimension);
        table[place] = (long) hash << Integer.SIZE | ++count;
        if (count > table.length - table.length / 4 - 1) {
            grow();
        }
        return count - 1;
    }

    /** Adds a tuple, and says whether it is new. */
    public boolean add(long[] tuple) {
        int before = count;
        return intern(tuple) == before;
    }

    /** The tuples so far, one after another. */
    public long[] toArray() {
        return Arrays.copyOf(atoms, count * dimension);
    }

    private int hash(long[] tuple, int at) {
        long hash = 0;
        int ordinal = 0;
        for (int k = 0; k < dimension; k++) {
            long atom = tuple[at + k];
            ordinal = Atoms.isNumber(atom) ? (int) Atoms.number(atom) : (int) atom;
            boolean isInRun = k == dimension - 1 && (!Atoms.isNumber(atom) || ordinal == Atoms.number(atom));
            hash ^= isInRun ? ordinal >> RUN : atom;
            hash = (hash ^ hash >>> 32) * 0x9E37_79B9_7F4A_7C15L;
            hash = (hash ^ hash >>> 29) * 0xBF58_476D_1CE4_E5B9L;
        }
        return (int) (hash >>> 32) ^ (ordinal & ((1 << RUN) - 1));
    }

    private int place(long[] tuple, int at, int hash) {
        int place = hash & (table.length - 1);
        while (table[place] != 0
                && ((int) (table[place] >>> Integer.SIZE) != hash || !holds((int) table[place] - 1, tuple, at))) {
            place = (place + PROBE) & (table.length - 1);
        }
        return place;
    }

    private boolean holds(int index, long[] tuple, int at) {
        for (int k = 0, from = index * dimension; k < dimension; k++) {
            if (atoms[from + k] != tuple[at + k]) {
                return false;
            }
        }
        return true;
    }

    private void grow() {
        long[] old = table;
        table = new long[2 * old.length];
        for (long entry : old) {
            int place = (int) (entry >>> Integer.SIZE) & (table.length - 1);
            while (entry != 0 && table[place] != 0) {
                place = (place + PROBE) & (table.length - 1);
            }
            table[place] |= entry;
        }
    }
}
