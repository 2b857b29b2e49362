/** What the primal-dual method and the textbook's methods share. */
@NullMarked
package org.ravine.solver.nonlinear.common;

import org.jspecify.annotations.NullMarked;
