/** Current and voltage transformers, which stand before the card. */
@NullMarked
package org.relayloop.relay.internal.instrument;

import org.jspecify.annotations.NullMarked;
