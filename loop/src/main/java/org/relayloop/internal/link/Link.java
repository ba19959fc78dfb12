package org.relayloop.internal.link;

import java.util.List;

/** Attaches a study's relays. Whatever the link, the same values give the same verdicts. */
public interface Link extends AutoCloseable {
    /** Returns a port for each of the study's relays. */
    List<? extends RelayPort> ports();

    /** Returns how many steps may be offered before an exchange. */
    default int stepsPerExchange() {
        return 1;
    }

    /**
     * Waits for the answers to all that was offered.
     *
     * @param withOutputs whether the outputs of every step will be read
     */
    default void exchange(boolean withOutputs) {}

    /** Returns a warning for whatever the link itself keeps from the relays. */
    default List<String> losses() {
        return List.of();
    }

    @Override
    default void close() {}
}
