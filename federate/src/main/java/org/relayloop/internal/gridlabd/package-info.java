/** GridLAB-D as the whole plant, or as feeders on the embedded one. */
@NullMarked
package org.relayloop.internal.gridlabd;

import org.jspecify.annotations.NullMarked;
