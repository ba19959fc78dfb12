package org.relayloop.internal.federate;

import java.util.List;
import org.relayloop.internal.network.Phasor;

/** What a relay federate receives, one step at a time. */
interface Feed {
    /** Reads what has come for the exchange that begins at a step, and returns how many steps that covers. */
    int receive(long step);

    /** Writes a step's analog inputs, and tells whether there is anything new in them. */
    boolean inputs(int stepInExchange, double[] into);

    long binaryInputs(int stepInExchange);

    /** Tells whether the plant wants the outputs of every step, and not of the last alone. */
    default boolean wantsEveryStep() {
        return false;
    }

    /** Returns a phasor for each input, or nothing if the inputs are samples. */
    default List<Phasor> phasors() {
        return List.of();
    }

    /** Returns what is doubtful in how the values came. */
    default List<String> warnings() {
        return List.of();
    }

    /** Returns the inputs that nobody publishes, and that the relay can do without. */
    default List<String> unconnected() {
        return List.of();
    }
}
