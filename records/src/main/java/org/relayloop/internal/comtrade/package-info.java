/** COMTRADE files, as recorders really write them. */
@NullMarked
package org.relayloop.internal.comtrade;

import org.jspecify.annotations.NullMarked;
