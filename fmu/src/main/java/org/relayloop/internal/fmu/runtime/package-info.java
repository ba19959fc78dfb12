/** What runs inside the relay's FMU. It depends on the relay alone. */
@NullMarked
package org.relayloop.internal.fmu.runtime;

import org.jspecify.annotations.NullMarked;
