/** The polynomial methods, and the extended programs that give them a feasible start. */
@NullMarked
package org.ravine.solver.interior.cone;

import org.jspecify.annotations.NullMarked;
