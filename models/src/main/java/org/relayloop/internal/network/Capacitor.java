package org.relayloop.internal.network;

/**
 * A shunt bank.
 *
 * @param capacitanceF of each of its three branches
 */
public record Capacitor(String name, String bus, Wiring wiring, double capacitanceF) {

    public Capacitor ungrounded() {
        return new Capacitor(name, bus, wiring == Wiring.DELTA ? wiring : Wiring.STAR, capacitanceF);
    }
}
