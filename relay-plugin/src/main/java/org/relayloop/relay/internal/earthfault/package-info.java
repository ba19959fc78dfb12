/** Restricted earth fault protection, 87N. */
@NullMarked
package org.relayloop.relay.internal.earthfault;

import org.jspecify.annotations.NullMarked;
