/** The features for LP and MPS files. The real readers judge a text; a tolerant layout says where its words stand. */
@NullMarked
package org.ravine.editing.matrix;

import org.jspecify.annotations.NullMarked;
