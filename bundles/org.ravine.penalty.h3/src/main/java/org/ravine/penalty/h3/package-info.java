/** The penalty function h3. */
@NullMarked
package org.ravine.penalty.h3;

import org.jspecify.annotations.NullMarked;
