/** An integer program as branch and cut holds it: its rows, the bounds at a node, and its relaxation. */
@NullMarked
package org.ravine.solver.integer.model;

import org.jspecify.annotations.NullMarked;
