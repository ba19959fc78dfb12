/** Runs the simulated cases of the five papers, and sets their figures beside ours. */
@NullMarked
package org.relayloop.internal.papers;

import org.jspecify.annotations.NullMarked;
