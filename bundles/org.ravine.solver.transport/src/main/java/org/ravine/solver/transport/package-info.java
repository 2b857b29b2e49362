/** The method of potentials for transportation problems. */
@NullMarked
package org.ravine.solver.transport;

import org.jspecify.annotations.NullMarked;
