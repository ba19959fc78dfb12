/** The command line. */
@NullMarked
package org.relayloop.internal.cli;

import org.jspecify.annotations.NullMarked;
