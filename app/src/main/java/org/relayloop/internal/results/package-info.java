/** Writes a run's results, as files and on the terminal. */
@NullMarked
package org.relayloop.internal.results;

import org.jspecify.annotations.NullMarked;
