/** The test battery: randomly drawn plants, and what they must trip and hold on. */
@NullMarked
package org.relayloop.internal.montecarlo;

import org.jspecify.annotations.NullMarked;
