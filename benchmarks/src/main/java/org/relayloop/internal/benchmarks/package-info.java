/** JMH benchmarks. docs/performance.md says how to run them. */
@NullMarked
package org.relayloop.internal.benchmarks;

import org.jspecify.annotations.NullMarked;
