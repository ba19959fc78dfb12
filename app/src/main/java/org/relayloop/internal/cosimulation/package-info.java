/** Puts a study together with the plant and the link that the user chose. */
@NullMarked
package org.relayloop.internal.cosimulation;

import org.jspecify.annotations.NullMarked;
