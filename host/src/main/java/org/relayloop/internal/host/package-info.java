/** What a run borrows from the machine, and gives back however it ends. */
@NullMarked
package org.relayloop.internal.host;

import org.jspecify.annotations.NullMarked;
