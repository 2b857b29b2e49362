/** A problem as smooth functions with sparse derivatives. */
@NullMarked
package org.ravine.linalg.smooth;

import org.jspecify.annotations.NullMarked;
