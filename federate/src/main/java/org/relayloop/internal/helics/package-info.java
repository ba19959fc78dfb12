/** A small binding to the HELICS 3 C library, and its broker. */
@NullMarked
package org.relayloop.internal.helics;

import org.jspecify.annotations.NullMarked;
