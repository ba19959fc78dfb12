/** The elements that stand behind the unit protection. */
@NullMarked
package org.relayloop.relay.internal.backup;

import org.jspecify.annotations.NullMarked;
