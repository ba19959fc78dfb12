/** An element in a jar of its own, which uses the relay's public classes alone. */
@NullMarked
package org.relayloop.example;

import org.jspecify.annotations.NullMarked;
