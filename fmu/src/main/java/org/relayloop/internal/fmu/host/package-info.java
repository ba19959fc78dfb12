/** Loads FMUs through JavaFMI: the relay's as a link, and a user's as a plant. */
@NullMarked
package org.relayloop.internal.fmu.host;

import org.jspecify.annotations.NullMarked;
