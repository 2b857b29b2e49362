/** The discrete methods of chapter 3 of Nefedov's textbook. */
@NullMarked
package org.ravine.solver.integer.textbook;

import org.jspecify.annotations.NullMarked;
