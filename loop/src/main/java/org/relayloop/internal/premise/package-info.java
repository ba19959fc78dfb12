/** Checks what a result rests on, before a run and after it. */
@NullMarked
package org.relayloop.internal.premise;

import org.jspecify.annotations.NullMarked;
