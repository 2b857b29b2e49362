package org.ravine.solver.nonlinear.textbook.descent;

import org.ravine.solver.nonlinear.textbook.core.Course;
import org.ravine.solver.nonlinear.textbook.core.Surface;

/** A method for a function with no constraints but bounds. It serves for a model, and inside another method. */
@FunctionalInterface
public interface Descent {
    /** Goes from a start until the course stops it, or it cannot move. */
    void minimize(Surface surface, double[] start, Course course);
}
