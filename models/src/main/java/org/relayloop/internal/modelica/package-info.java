/** A study as a Modelica model, and the two compilers that run it. */
@NullMarked
package org.relayloop.internal.modelica;

import org.jspecify.annotations.NullMarked;
