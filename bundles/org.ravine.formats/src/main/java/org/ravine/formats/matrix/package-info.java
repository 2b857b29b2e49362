/** What MPS and LP share: tables of names and quadratic terms, limits, and the rules of writing. */
@NullMarked
package org.ravine.formats.matrix;

import org.jspecify.annotations.NullMarked;
