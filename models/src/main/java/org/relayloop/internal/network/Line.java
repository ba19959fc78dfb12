package org.relayloop.internal.network;

/** A transposed line, as a chain of equal pi sections. With no capacitance it is a series impedance. */
public record Line(
        String name,
        String from,
        String to,
        SeriesImpedance impedance,
        double capacitanceF,
        double zeroCapacitanceF,
        int sections) {}
