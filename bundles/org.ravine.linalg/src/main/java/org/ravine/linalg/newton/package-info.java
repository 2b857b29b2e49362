/** The linear system that every path-following method solves in each iteration. */
@NullMarked
package org.ravine.linalg.newton;

import org.jspecify.annotations.NullMarked;
