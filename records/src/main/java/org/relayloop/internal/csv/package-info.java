/** Tables of samples, as simulators, oscilloscopes and spreadsheets save them. */
@NullMarked
package org.relayloop.internal.csv;

import org.jspecify.annotations.NullMarked;
