/**
 * Dynamic programming for any process of finitely many stages, states and controls. Describe the process as a
 * {@link org.ravine.solver.integer.staged.StagedProblem}, and give it to
 * {@link org.ravine.solver.integer.staged.Policy#of}.
 */
@Export(substitution = Export.Substitution.NOIMPORT)
@Version("1.0.0")
@NullMarked
package org.ravine.solver.integer.staged;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
