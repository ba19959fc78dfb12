/** The percentage differential element, 87T. */
@NullMarked
package org.relayloop.relay.internal.differential;

import org.jspecify.annotations.NullMarked;
