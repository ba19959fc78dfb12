/** Protection by the increments of flux linkage (Kang, Lee, Kang and Crossley, 2004). */
@NullMarked
package org.relayloop.relay.internal.flux;

import org.jspecify.annotations.NullMarked;
