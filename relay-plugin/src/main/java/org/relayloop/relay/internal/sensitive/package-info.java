/** The differentials that find small faults: negative sequence and earth. */
@NullMarked
package org.relayloop.relay.internal.sensitive;

import org.jspecify.annotations.NullMarked;
