/** Finds records, and opens each by its format. */
@NullMarked
package org.relayloop.internal.formats;

import org.jspecify.annotations.NullMarked;
