/** MathProg text to and from the EMF model. */
@Export
@Version("1.0.0")
@NullMarked
package org.ravine.language;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
