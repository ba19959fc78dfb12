/** The compensated-current differential of Kang, Lee and Jin (2010). */
@NullMarked
package org.relayloop.relay.internal.compensated;

import org.jspecify.annotations.NullMarked;
