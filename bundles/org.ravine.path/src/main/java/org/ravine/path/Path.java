package org.ravine.path;

/**
 * A curve of points that ends at an optimum. It asks a product w y of each inequality, and may let constraints yield.
 */
public interface Path {
    /**
     * Finds the point of the path beside an iterate.
     *
     * @param target gets the product there of each inequality
     */
    void locate(Point point, double meanProduct, double[] target);

    /** How far a constraint yields to a unit of its multiplier at that point. */
    double epsilon();
}
