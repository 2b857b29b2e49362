/** Solves a linear program for every value of a parameter in its costs and limits. */
@NullMarked
package org.ravine.engine.sweep;

import org.jspecify.annotations.NullMarked;
