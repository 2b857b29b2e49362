/** Primal-dual path following for linear and convex quadratic programs. A solver supplies the path. */
@NullMarked
package org.ravine.path;

import org.jspecify.annotations.NullMarked;
