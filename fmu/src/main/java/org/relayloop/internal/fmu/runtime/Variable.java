package org.relayloop.internal.fmu.runtime;

import org.relayloop.relay.Unit;

/**
 * One variable of the FMU. Its value reference is its place in the {@link VariableTable}.
 *
 * @param start the value of a parameter or an input until it is set
 */
public record Variable(String name, Type type, Causality causality, Unit unit, double start, String description) {
    /** The shim counts on this order. */
    public enum Type {
        REAL,
        INTEGER,
        BOOLEAN,
        STRING
    }

    /** The shim counts on this order. */
    public enum Causality {
        PARAMETER,
        INPUT,
        OUTPUT
    }

    static Variable input(String name, Type type, Unit unit, double start, String description) {
        return new Variable(name, type, Causality.INPUT, unit, start, description);
    }

    static Variable output(String name, Type type, Unit unit, String description) {
        return new Variable(name, type, Causality.OUTPUT, unit, 0, description);
    }
}
