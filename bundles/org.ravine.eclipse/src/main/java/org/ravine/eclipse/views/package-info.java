/** The views of results, conflicts and solvers, and the perspective that arranges them. */
@NullMarked
package org.ravine.eclipse.views;

import org.jspecify.annotations.NullMarked;
