/** Finds the conditions under which a method cannot be trusted. */
@NullMarked
package org.relayloop.relay.internal.supervision;

import org.jspecify.annotations.NullMarked;
