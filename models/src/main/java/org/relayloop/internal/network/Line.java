package org.relayloop.internal.network;

import java.util.List;

/** A transposed line, as a chain of equal pi sections. With no capacitance it is a series impedance. */
public record Line(
        String name,
        String from,
        String to,
        SeriesImpedance impedance,
        double capacitanceF,
        double zeroCapacitanceF,
        int sections)
        implements Component {

    @Override
    public List<String> buses() {
        return List.of(from, to);
    }

    @Override
    public void addTo(Component.Cases cases) {
        cases.add(this);
    }
}
