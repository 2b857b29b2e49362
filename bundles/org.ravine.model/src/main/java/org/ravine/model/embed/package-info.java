/**
 * Models in Java programs: {@link org.ravine.model.embed.ModelBuilder} makes one, and
 * {@link org.ravine.model.embed.Models} compiles, saves and loads it.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.ravine.model.embed;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
