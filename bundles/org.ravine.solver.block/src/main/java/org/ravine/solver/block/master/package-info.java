/** What the methods know of the linking variables: their own constraints, the cuts, and the master problem. */
@NullMarked
package org.ravine.solver.block.master;

import org.jspecify.annotations.NullMarked;
