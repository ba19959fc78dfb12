package org.relayloop.internal.network;

/**
 * A Thevenin source in grounded star. Phase A is sin(wt + angle), and the sequence is ABC.
 *
 * @param voltageV line-to-line RMS
 */
public record Source(String name, String bus, double voltageV, double angleRad, SeriesImpedance impedance) {}
