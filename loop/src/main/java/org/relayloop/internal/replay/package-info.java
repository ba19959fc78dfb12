/** Turns a record into a plant. */
@NullMarked
package org.relayloop.internal.replay;

import org.jspecify.annotations.NullMarked;
