/** The embedded electromagnetic-transient solver. docs/plant.md explains its method. */
@NullMarked
package org.relayloop.internal.emt;

import org.jspecify.annotations.NullMarked;
