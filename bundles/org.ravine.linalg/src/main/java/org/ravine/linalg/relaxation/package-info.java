/** The linear program that a search re-solves many thousand times, as a service between the built-in solvers. */
@NullMarked
package org.ravine.linalg.relaxation;

import org.jspecify.annotations.NullMarked;
