/** The command that deploys a bundle, checks its services, and sees that it unloads. */
@NullMarked
package org.ravine.conformance.certify;

import org.jspecify.annotations.NullMarked;
