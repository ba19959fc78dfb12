package org.relayloop.internal.network;

import java.util.List;

/**
 * A shunt bank.
 *
 * @param capacitanceF of each of its three branches
 */
public record Capacitor(String name, String bus, Wiring wiring, double capacitanceF) implements Component {

    public Capacitor ungrounded() {
        return new Capacitor(name, bus, wiring == Wiring.DELTA ? wiring : Wiring.STAR, capacitanceF);
    }

    @Override
    public List<String> buses() {
        return List.of(bus);
    }

    @Override
    public void addTo(Component.Cases cases) {
        cases.add(this);
    }
}
