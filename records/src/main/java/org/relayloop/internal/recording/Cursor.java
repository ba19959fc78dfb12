package org.relayloop.internal.recording;

/** Goes through a record's rows. Times rise, and start at zero. */
public interface Cursor extends AutoCloseable {
    /** Moves to the next row, if there is one. */
    boolean next();

    long timeNs();

    /** Returns a value in its channel's own unit, or NaN where it is missing. */
    double analog(int channel);

    /** Returns 0, 1, or NaN where it is missing. */
    double status(int channel);

    @Override
    void close();
}
