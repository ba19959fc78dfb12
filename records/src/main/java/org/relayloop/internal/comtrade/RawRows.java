package org.relayloop.internal.comtrade;

/** The rows of a data file, as they stand. */
interface RawRows extends AutoCloseable {
    boolean next();

    /** Returns the sample number, or NaN. */
    double number();

    /** Returns the time stamp, or NaN. */
    double stamp();

    /** Returns a raw value, or NaN where it is marked as missing. */
    double raw(int channel);

    double status(int channel);

    @Override
    void close();
}
