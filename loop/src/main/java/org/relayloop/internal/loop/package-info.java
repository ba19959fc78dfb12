/** Steps a plant and its relays together, and notes what they do. */
@NullMarked
package org.relayloop.internal.loop;

import org.jspecify.annotations.NullMarked;
