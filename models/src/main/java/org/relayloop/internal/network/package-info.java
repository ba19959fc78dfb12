/** What a study says of the grid: its parts and what happens to them. All values are SI. */
@NullMarked
package org.relayloop.internal.network;

import org.jspecify.annotations.NullMarked;
