package org.relayloop.internal.loop;

/** Takes the steps of a run: all of them, unless it says otherwise. */
public interface Recorder {
    /** The row has a value for each of {@link Loop#columns}, and is used again for the next step. */
    void record(long timeNs, double[] row);

    /** Tells whether it takes a step. It may be asked more than once, and must give the same answer. */
    default boolean wants(long timeNs) {
        return true;
    }

    /** Tells whether it has seen enough, which ends the run. */
    default boolean finished() {
        return false;
    }
}
