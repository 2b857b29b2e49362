/** The primal-dual barrier method with a filter line search. */
@NullMarked
package org.ravine.solver.nonlinear.barrier;

import org.jspecify.annotations.NullMarked;
