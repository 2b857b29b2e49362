package org.ravine.model.values;

/** The numbers from a start by a step, which are never listed. */
public final class Progression extends Members {
    private final double start;
    private final double step;
    private final long size;

    /** The step is not 0. */
    public Progression(double start, double end, double step) {
        super(1);
        this.start = start;
        this.step = step;
        size = (long) Math.max(0, Math.floor((end - start) / step) + 1);
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public void copy(long index, long[] tuple, int at) {
        tuple[at] = Atoms.of(start + (double) index * step);
    }

    @Override
    public boolean contains(long[] tuple, int at) {
        double value = Atoms.number(tuple[at]);
        double index = Math.rint((value - start) / step);
        return index >= 0 && index < (double) size && start + index * step == value;
    }
}
