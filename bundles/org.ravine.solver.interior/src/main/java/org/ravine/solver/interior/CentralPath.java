package org.ravine.solver.interior;

import java.util.Arrays;
import org.ravine.path.Path;
import org.ravine.path.Point;

/** The path on which every product w y is the same, and no constraint yields. */
final class CentralPath implements Path {
    @Override
    public void locate(Point point, double meanProduct, double[] target) {
        Arrays.fill(target, meanProduct);
    }

    @Override
    public double epsilon() {
        return 0;
    }
}
