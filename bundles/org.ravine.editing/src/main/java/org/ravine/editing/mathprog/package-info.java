/** The features that rest on the EMF model of a MathProg instance. */
@NullMarked
package org.ravine.editing.mathprog;

import org.jspecify.annotations.NullMarked;
