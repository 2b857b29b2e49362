package org.ravine.formats.matrix;

import java.util.Arrays;
import java.util.Optional;
import org.ravine.api.Labels;
import org.ravine.api.SourcePosition;

/**
 * The rows or the columns of a file, numbered in order, with the place of each. Most of a reading is spent on looking
 * names up, so they lie end to end in one array, and a look-up makes no object.
 */
public final class Declarations {
    public static final int UNKNOWN = -1;

    private final Allowance allowance;
    private final long salt = Hash.salt();
    /** Open addressing: a name's hash above its index plus 1, or 0. */
    private long[] slots = new long[128];

    private char[] text = new char[512];
    private int[] starts = new int[65];
    private int[] lines = new int[64];
    private int[] columns = new int[64];
    private int size;

    public Declarations(Allowance allowance) {
        this.allowance = allowance;
    }

    /** Adds a name that is not yet there, and returns its index. The empty name may repeat, and is never found. */
    public int add(char[] name, int from, int to, int line, int column) {
        allowance.countName(to - from);
        if (size == lines.length) {
            grow();
        }
        int end = starts[size] + to - from;
        if (end > text.length) {
            text = Arrays.copyOf(text, end + end / 2);
        }
        System.arraycopy(name, from, text, starts[size], to - from);
        lines[size] = line;
        columns[size++] = column;
        starts[size] = end;
        if (from < to) {
            insert((long) hash(name, from, to) << 32 | size);
        }
        return size - 1;
    }

    /** See {@link #add(char[], int, int, int, int)}. */
    public int add(String name, int line, int column) {
        return add(name.toCharArray(), 0, name.length(), line, column);
    }

    private void grow() {
        starts = Arrays.copyOf(starts, 2 * size + 1);
        lines = Arrays.copyOf(lines, 2 * size);
        columns = Arrays.copyOf(columns, 2 * size);
        long[] old = slots;
        slots = new long[4 * size];
        for (long entry : old) {
            if (entry != 0) {
                insert(entry);
            }
        }
    }

    private void insert(long entry) {
        int mask = slots.length - 1;
        int slot = (int) (entry >> 32) & mask;
        while (slots[slot] != 0) {
            slot = (slot + 1) & mask;
        }
        slots[slot] = entry;
    }

    /** The index of a name, or {@link #UNKNOWN}. */
    public int find(char[] name, int from, int to) {
        int hash = hash(name, from, to);
        int mask = slots.length - 1;
        for (int slot = hash & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
            int index = (int) slots[slot] - 1;
            if ((int) (slots[slot] >> 32) == hash && isNamed(index, name, from, to)) {
                return index;
            }
        }
        return UNKNOWN;
    }

    /** The index of a name, or {@link #UNKNOWN}. */
    public int find(String name) {
        return find(name.toCharArray(), 0, name.length());
    }

    /** Whether the row or column with this index has this name. */
    public boolean isNamed(int index, char[] name, int from, int to) {
        return Arrays.equals(text, starts[index], starts[index + 1], name, from, to);
    }

    private int hash(char[] name, int from, int to) {
        long hash = salt;
        for (int at = from; at < to; at++) {
            hash = Hash.absorb(hash, name[at]);
        }
        return Hash.finish(hash);
    }

    public int size() {
        return size;
    }

    public String name(int index) {
        return new String(text, starts[index], starts[index + 1] - starts[index]);
    }

    public int line(int index) {
        return lines[index];
    }

    /** The names and places so far. */
    public Labels labels(String file) {
        return new FileLabels(
                file,
                new String(text, 0, starts[size]),
                Arrays.copyOf(starts, size + 1),
                Arrays.copyOf(lines, size),
                Arrays.copyOf(columns, size));
    }

    private static final class FileLabels implements Labels {
        private final String file;
        private final String text;
        private final int[] starts;
        private final int[] lines;
        private final int[] columns;

        FileLabels(String file, String text, int[] starts, int[] lines, int[] columns) {
            this.file = file;
            this.text = text;
            this.starts = starts;
            this.lines = lines;
            this.columns = columns;
        }

        @Override
        public String name(int index) {
            return text.substring(starts[index], starts[index + 1]);
        }

        @Override
        public Optional<SourcePosition> position(int index) {
            return Optional.of(new SourcePosition(file, lines[index], columns[index]));
        }
    }
}
