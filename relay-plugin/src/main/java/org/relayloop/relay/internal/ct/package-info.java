/** Bounds what the line CTs may have lost, from their own currents and their data. */
@NullMarked
package org.relayloop.relay.internal.ct;

import org.jspecify.annotations.NullMarked;
