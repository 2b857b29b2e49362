package org.ravine.solver.block.search;

import org.ravine.solver.block.master.Master;

/** How a search chooses its next points. */
public interface Method {
    /**
     * Evaluates at least one more point.
     *
     * @param lowest the minimum of the model, which is below the best value so far
     */
    void step(Master.Answer lowest);
}
