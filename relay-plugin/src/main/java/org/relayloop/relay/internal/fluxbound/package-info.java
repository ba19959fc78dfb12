/** The differential that bounds the core's current by its flux. */
@NullMarked
package org.relayloop.relay.internal.fluxbound;

import org.jspecify.annotations.NullMarked;
