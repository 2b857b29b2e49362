/** Cutting planes. Each rests on the root's bounds alone, and so holds in the whole tree. */
@NullMarked
package org.ravine.solver.integer.cuts;

import org.jspecify.annotations.NullMarked;
