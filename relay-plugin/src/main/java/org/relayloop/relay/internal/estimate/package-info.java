/** The estimators of a transformer's parameters, and their drift alarm. */
@NullMarked
package org.relayloop.relay.internal.estimate;

import org.jspecify.annotations.NullMarked;
