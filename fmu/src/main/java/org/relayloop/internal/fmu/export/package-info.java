/** Writes the relay as an FMU. */
@NullMarked
package org.relayloop.internal.fmu.export;

import org.jspecify.annotations.NullMarked;
