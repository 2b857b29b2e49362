package org.ravine.linalg.indefinite;

/** How many eigenvalues of a symmetric matrix have each sign. */
public record Inertia(int positive, int negative, int zero) {}
