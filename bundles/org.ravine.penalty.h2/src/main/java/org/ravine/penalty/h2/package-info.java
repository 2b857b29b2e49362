/** The penalty function h2. */
@NullMarked
package org.ravine.penalty.h2;

import org.jspecify.annotations.NullMarked;
