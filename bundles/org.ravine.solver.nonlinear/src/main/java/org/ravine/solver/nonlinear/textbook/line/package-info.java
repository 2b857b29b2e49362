/** The exact step: the first minimum along a direction. */
@NullMarked
package org.ravine.solver.nonlinear.textbook.line;

import org.jspecify.annotations.NullMarked;
