package org.ravine.model.values;

/** The Cartesian product of two sets, which is never listed. */
public final class Product extends Members {
    private Members left;
    private Members right;

    public Product(Members left, Members right) {
        super(left.dimension + right.dimension);
        this.left = left;
        this.right = right;
    }

    /** A size past a long's range stops at its end, which no limit allows. */
    @Override
    public long size() {
        return (long) ((double) left.size() * (double) right.size());
    }

    @Override
    public void copy(long index, long[] tuple, int at) {
        left.copy(index / right.size(), tuple, at);
        right.copy(index % right.size(), tuple, at + left.dimension);
    }

    @Override
    public boolean contains(long[] tuple, int at) {
        return left.contains(tuple, at) && right.contains(tuple, at + left.dimension);
    }

    @Override
    public Members settled() {
        left = left.settled();
        right = right.settled();
        return this;
    }
}
