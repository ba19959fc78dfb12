package org.relayloop.internal.comtrade;

/** How a COMTRADE data file holds its values. */
public enum DataType {
    ASCII(0, 99_998),
    BINARY(2, Short.MAX_VALUE),
    BINARY32(4, Integer.MAX_VALUE),
    FLOAT32(4, 1);

    final int bytes;

    /** The raw value to which a written channel's peak is scaled. */
    final int fullScale;

    DataType(int bytes, int fullScale) {
        this.bytes = bytes;
        this.fullScale = fullScale;
    }

    int rowBytes(int analog, int status) {
        return 8 + bytes * analog + 2 * ((status + 15) / 16);
    }
}
