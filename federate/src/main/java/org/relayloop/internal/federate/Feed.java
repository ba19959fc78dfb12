package org.relayloop.internal.federate;

import java.util.List;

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

    /** Returns the inputs that nobody publishes, and that the relay can do without. */
    default List<String> unconnected() {
        return List.of();
    }
}
