/** Orders in which to eliminate the unknowns of a symmetric system, and the fill that they cause. */
@NullMarked
package org.ravine.linalg.ordering;

import org.jspecify.annotations.NullMarked;
