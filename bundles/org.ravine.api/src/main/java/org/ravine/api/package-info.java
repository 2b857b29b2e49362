/**
 * Everything that an embedder or the author of a solver, penalty function or file format needs.
 *
 * <p>Embedders start at {@link org.ravine.api.Optimizer}. Extensions implement
 * {@link org.ravine.api.SolverService}, {@link org.ravine.api.PenaltyFunction} or
 * {@link org.ravine.api.ModelFormat}, and register as an OSGi service or, in plain Java, for
 * {@link java.util.ServiceLoader}. All value types are immutable.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.ravine.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
