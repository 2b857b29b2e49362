/** Prints a model as MathProg that parses back to the same model. */
@NullMarked
package org.ravine.language.print;

import org.jspecify.annotations.NullMarked;
