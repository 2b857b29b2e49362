/** The suite as tests of JUnit Jupiter, which no other package needs. */
@Export
@Version("1.0.0")
@NullMarked
package org.ravine.conformance.junit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
