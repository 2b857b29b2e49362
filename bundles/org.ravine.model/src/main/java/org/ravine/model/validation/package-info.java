/**
 * Finds faults and doubtful places in a model before it is solved. Callers use
 * {@link org.ravine.model.validation.Validation}, and extensions implement
 * {@link org.ravine.model.validation.ModelValidator}.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.ravine.model.validation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
