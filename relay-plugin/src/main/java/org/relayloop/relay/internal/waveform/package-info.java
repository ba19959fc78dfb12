/** The waveform-based differential, which trips through inrush and saturated CTs. */
@NullMarked
package org.relayloop.relay.internal.waveform;

import org.jspecify.annotations.NullMarked;
