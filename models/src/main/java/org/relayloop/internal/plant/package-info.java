/** What the loop asks of any simulator of the network. */
@NullMarked
package org.relayloop.internal.plant;

import org.jspecify.annotations.NullMarked;
