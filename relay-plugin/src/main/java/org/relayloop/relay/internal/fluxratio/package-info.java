/** Protection by the increments of flux linkage (Kang, Lee, Kang and Crossley, 2004). */
@NullMarked
package org.relayloop.relay.internal.fluxratio;

import org.jspecify.annotations.NullMarked;
