/** The interior-point methods as a service. */
@NullMarked
package org.ravine.solver.interior;

import org.jspecify.annotations.NullMarked;
