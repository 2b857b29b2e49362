package org.ravine.api;

/** The direction of an objective. */
public enum Sense {
    MINIMIZE,
    MAXIMIZE;

    /** The factor, 1 or -1, that turns an objective of this sense into one to minimize. */
    public int sign() {
        return this == MINIMIZE ? 1 : -1;
    }
}
