/** Runs the block solver's shards, and batches of models, on Apache Spark. */
@NullMarked
package org.ravine.spark;

import org.jspecify.annotations.NullMarked;
