/** Reads a study file into a checked study. Each reader declares its own keys. */
@NullMarked
package org.relayloop.internal.study;

import org.jspecify.annotations.NullMarked;
