package org.relayloop.relay;

/**
 * Saves or restores fields. One method serves both ways: {@code count = state.transfer(count)} gives the value back
 * when saving, and the saved one when restoring.
 */
public interface State {

    long transfer(long value);

    String transfer(String value);

    default int transfer(int value) {
        return (int) transfer((long) value);
    }

    default boolean transfer(boolean value) {
        return transfer(value ? 1L : 0L) != 0;
    }

    default double transfer(double value) {
        return Double.longBitsToDouble(transfer(Double.doubleToRawLongBits(value)));
    }

    /** Saves an array, or overwrites it. */
    default void transfer(double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = transfer(values[i]);
        }
    }

    /** Saves an array, or overwrites it. */
    default void transfer(int[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = transfer(values[i]);
        }
    }
}
