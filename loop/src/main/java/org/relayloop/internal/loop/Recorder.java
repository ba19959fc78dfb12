package org.relayloop.internal.loop;

/** Takes every step of a run. */
public interface Recorder {
    /** The row has a value for each of {@link Loop#columns}, and is used again for the next step. */
    void record(long timeNs, double[] row);
}
