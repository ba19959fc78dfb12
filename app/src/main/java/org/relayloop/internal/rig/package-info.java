/** Puts a study together with the plant and the link that the user chose. */
@NullMarked
package org.relayloop.internal.rig;

import org.jspecify.annotations.NullMarked;
