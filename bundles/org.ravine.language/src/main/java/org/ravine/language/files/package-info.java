/** The file formats that hold a whole EMF model. */
@NullMarked
package org.ravine.language.files;

import org.jspecify.annotations.NullMarked;
