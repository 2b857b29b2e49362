/** Where the parts of a parsed model stand in their text. */
@Export
@Version("1.0.0")
@NullMarked
package org.ravine.model.source;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
