/** Holds the public packages against those of the last release, with bnd's rules of semantic versioning. */
@NullMarked
package org.ravine.baseline;

import org.jspecify.annotations.NullMarked;
