/** The cases of a sweep. */
@NullMarked
package org.relayloop.internal.sweep;

import org.jspecify.annotations.NullMarked;
