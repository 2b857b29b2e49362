/** Finds the blocks of a plain linear program, and states it as two stages. */
@NullMarked
package org.ravine.solver.block.split;

import org.jspecify.annotations.NullMarked;
