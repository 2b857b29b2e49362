/**
 * The suite that a solver or a penalty function must pass. Start at {@link org.ravine.conformance.Conformance}, or for
 * JUnit at {@link org.ravine.conformance.junit.ConformanceTests}.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.ravine.conformance;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
