/** The innermost loops of the factorizations, behind one interface so that the Vector API stays optional. */
@NullMarked
package org.ravine.linalg.dense;

import org.jspecify.annotations.NullMarked;
