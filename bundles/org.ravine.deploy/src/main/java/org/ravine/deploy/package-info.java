/** The service through which a front end hot-deploys a folder of bundles. */
@NullMarked
package org.ravine.deploy;

import org.jspecify.annotations.NullMarked;
