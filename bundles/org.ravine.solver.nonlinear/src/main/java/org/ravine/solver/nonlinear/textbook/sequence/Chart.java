package org.ravine.solver.nonlinear.textbook.sequence;

import org.ravine.solver.nonlinear.textbook.core.Surface;

/** The coordinates in which the inner method moves. */
interface Chart {
    /** The model's own variables. */
    Chart PLAIN = new Chart() {
        @Override
        public Surface view(Surface surface, double[] origin) {
            return surface;
        }

        @Override
        public double[] coordinates(double[] origin) {
            return origin;
        }

        @Override
        public double[] point(double[] origin, double[] coordinates) {
            return coordinates;
        }

        @Override
        public double[] move(double[] direction) {
            return direction;
        }
    };

    /** A function of the model's variables, as one of the coordinates about an origin. */
    Surface view(Surface surface, double[] origin);

    /** The coordinates of the origin itself. */
    double[] coordinates(double[] origin);

    double[] point(double[] origin, double[] coordinates);

    /** A direction, in the model's variables. */
    double[] move(double[] direction);
}
