/** The supernodal factorization L D L' of a sparse quasi-definite matrix, on several threads. */
@NullMarked
package org.ravine.linalg.ldl;

import org.jspecify.annotations.NullMarked;
