/** Turns terminal values into those of the windings, for every vector group. */
@NullMarked
package org.relayloop.relay.internal.winding;

import org.jspecify.annotations.NullMarked;
