/** Opens and saves users' files for the formats: gzip, atomic replacement, and errors in plain words. */
@NullMarked
package org.ravine.engine.files;

import org.jspecify.annotations.NullMarked;
