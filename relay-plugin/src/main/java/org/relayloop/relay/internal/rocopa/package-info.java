/** The rate of change of phase angle, after Samet, Shadaei and Tajdinian (2022). */
@NullMarked
package org.relayloop.relay.internal.rocopa;

import org.jspecify.annotations.NullMarked;
