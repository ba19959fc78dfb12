/** What every kind of record has: channels, rows and text. */
@NullMarked
package org.relayloop.internal.recording;

import org.jspecify.annotations.NullMarked;
