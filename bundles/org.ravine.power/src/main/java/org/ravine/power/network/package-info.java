/** A power network, and how it is read from the tables of a MATPOWER case. */
@NullMarked
package org.ravine.power.network;

import org.jspecify.annotations.NullMarked;
