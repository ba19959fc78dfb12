/** The virtual acquisition card: filter, sampler and quantizer. */
@NullMarked
package org.relayloop.relay.internal.card;

import org.jspecify.annotations.NullMarked;
