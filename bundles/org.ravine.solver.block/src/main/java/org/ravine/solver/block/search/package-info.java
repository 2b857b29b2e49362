/** The methods, and the course that they share from a start to a proven gap. */
@NullMarked
package org.ravine.solver.block.search;

import org.jspecify.annotations.NullMarked;
