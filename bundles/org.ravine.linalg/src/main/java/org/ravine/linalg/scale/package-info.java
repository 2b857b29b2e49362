/** The natural units of a matrix's rows and columns, which both the solvers and the check work in. */
@NullMarked
package org.ravine.linalg.scale;

import org.jspecify.annotations.NullMarked;
