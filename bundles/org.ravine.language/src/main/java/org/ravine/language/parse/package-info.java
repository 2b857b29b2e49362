/** A recursive-descent parser that goes on after an error. */
@NullMarked
package org.ravine.language.parse;

import org.jspecify.annotations.NullMarked;
