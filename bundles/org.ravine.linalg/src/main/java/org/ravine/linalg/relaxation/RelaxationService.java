package org.ravine.linalg.relaxation;

import org.ravine.api.Monitor;
import org.ravine.api.SimplexService;

/** A simplex method that also opens its tableau to a search. */
public interface RelaxationService extends SimplexService {
    /**
     * Starts on the minimization of c'x within some bounds, with no rows yet.
     *
     * @param monitor is only asked whether to stop
     */
    Relaxation relax(double[] cost, double[] lower, double[] upper, Monitor monitor);
}
