package org.relayloop.internal.network;

import java.util.List;

/**
 * An admittance from each phase of a bus to ground, which can be changed during a run. It is built as a load is.
 *
 * @param siemens at the network's frequency, by phase
 */
public record Shunt(String bus, List<Phasor> siemens) {}
