/** Benchmarks. docs/benchmarks.md has their figures. */
@NullMarked
package org.ravine.benchmarks;

import org.jspecify.annotations.NullMarked;
