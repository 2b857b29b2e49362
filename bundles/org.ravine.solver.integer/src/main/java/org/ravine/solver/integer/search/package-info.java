/** Branch and cut: the root, the tree, and the heuristics that find plans. */
@NullMarked
package org.ravine.solver.integer.search;

import org.jspecify.annotations.NullMarked;
