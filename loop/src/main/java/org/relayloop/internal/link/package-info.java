/** How the loop reaches its relays. */
@NullMarked
package org.relayloop.internal.link;

import org.jspecify.annotations.NullMarked;
