/** The texts of open and closed files, and which of them belong together. */
@NullMarked
package org.ravine.editing.files;

import org.jspecify.annotations.NullMarked;
