/** The sparse LU factorization of a simplex basis, with its updates and solves. */
@NullMarked
package org.ravine.linalg.lu;

import org.jspecify.annotations.NullMarked;
