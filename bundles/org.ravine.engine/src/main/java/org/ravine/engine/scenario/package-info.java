/** Scenarios that are made from others. All are serializable records, so that a cluster can be sent them. */
@NullMarked
package org.ravine.engine.scenario;

import org.jspecify.annotations.NullMarked;
