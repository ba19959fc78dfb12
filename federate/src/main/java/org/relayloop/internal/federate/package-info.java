/** The relay and the plant as HELICS federates. */
@NullMarked
package org.relayloop.internal.federate;

import org.jspecify.annotations.NullMarked;
