/** Runs many cases, keeps each as it ends, and writes their table. */
@NullMarked
package org.relayloop.internal.batch;

import org.jspecify.annotations.NullMarked;
