/** The elements of a relay that is given none. */
@NullMarked
package org.relayloop.relay.internal.scheme;

import org.jspecify.annotations.NullMarked;
