/** The matrix of a quadratic objective. */
@NullMarked
package org.ravine.linalg.quadratic;

import org.jspecify.annotations.NullMarked;
