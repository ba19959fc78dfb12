/** Schemes that users wire from and, or, not, timers and latches. */
@NullMarked
package org.relayloop.relay.internal.logic;

import org.jspecify.annotations.NullMarked;
