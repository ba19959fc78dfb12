/** The relay as a library, and the door for third-party elements. This package is the whole public API. */
@NullMarked
package org.relayloop.relay;

import org.jspecify.annotations.NullMarked;
