/** The dense kernels on the Vector API. This bundle resolves only where {@code jdk.incubator.vector} is loaded. */
@NullMarked
package org.ravine.linalg.vector;

import org.jspecify.annotations.NullMarked;
