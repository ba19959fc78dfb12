/** The order and the scale of the relay's analog inputs. */
@NullMarked
package org.relayloop.relay.internal.input;

import org.jspecify.annotations.NullMarked;
