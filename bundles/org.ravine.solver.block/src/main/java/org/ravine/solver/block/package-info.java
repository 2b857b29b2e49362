/** Linear programs whose blocks are linked by a few variables, as a service. */
@NullMarked
package org.ravine.solver.block;

import org.jspecify.annotations.NullMarked;
