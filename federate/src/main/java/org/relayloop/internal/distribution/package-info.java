/** A distribution network in phasors, from a solved state: what faults, breakers and sags do to it within a second. */
@NullMarked
package org.relayloop.internal.distribution;

import org.jspecify.annotations.NullMarked;
