/**
 * Hot deployment from a folder. Felix File Install is not used, because it cannot tell a command why a jar failed, and
 * it gives up a working bundle for a broken replacement.
 */
@NullMarked
package org.ravine.deploy.folder;

import org.jspecify.annotations.NullMarked;
