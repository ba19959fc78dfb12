package org.relayloop.relay.internal.logic;

import org.relayloop.relay.Sample;

/** One node of an equation. Every node takes every sample, so that no timer misses one. */
interface Gate {
    boolean step(Sample sample);
}
