/** The queue, and the running of a job within its bounds. */
@NullMarked
package org.ravine.server.jobs;

import org.jspecify.annotations.NullMarked;
