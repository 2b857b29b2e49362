/** What runs where the blocks are, on a thread or on another machine. */
@NullMarked
package org.ravine.solver.block.shard;

import org.jspecify.annotations.NullMarked;
