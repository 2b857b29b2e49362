/** A penalty function in a bundle of its own. */
@NullMarked
package org.ravine.example.penalty;

import org.jspecify.annotations.NullMarked;
