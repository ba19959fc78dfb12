/** Signal processing that elements share. */
@NullMarked
package org.relayloop.relay.internal.dsp;

import org.jspecify.annotations.NullMarked;
