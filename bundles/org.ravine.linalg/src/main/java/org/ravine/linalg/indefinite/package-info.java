/** Sparse symmetric systems that need not be definite, with their inertia. */
@NullMarked
package org.ravine.linalg.indefinite;

import org.jspecify.annotations.NullMarked;
