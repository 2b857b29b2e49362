/** The methods for one variable on an interval. */
@NullMarked
package org.ravine.solver.nonlinear.textbook.interval;

import org.jspecify.annotations.NullMarked;
