/** The penalty function h1. */
@NullMarked
package org.ravine.penalty.h1;

import org.jspecify.annotations.NullMarked;
