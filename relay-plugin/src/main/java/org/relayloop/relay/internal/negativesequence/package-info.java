/** The negative-sequence differential, 87Q. */
@NullMarked
package org.relayloop.relay.internal.negativesequence;

import org.jspecify.annotations.NullMarked;
