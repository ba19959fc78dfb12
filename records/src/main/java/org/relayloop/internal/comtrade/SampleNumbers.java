package org.relayloop.internal.comtrade;

/** Follows the rows' sample numbers. They show rows that are lost, and bytes that have slipped. */
final class SampleNumbers {
    private static final double LONGEST_JUMP = 100_000;
    private static final double SIXTEEN_BITS = 65_536;

    private double last = Double.NaN;
    private long rows;
    private boolean ignored;
    private boolean regular;

    /** Returns how many samples a row lies after the one before, or 0 if its number makes no sense. */
    long advance(double number) {
        double step = number - last;
        last = number;
        rows++;
        // Some writers leave the numbers out, or give every row the same.
        ignored |= rows == 2 && (step == 0 || Double.isNaN(step));
        regular = rows == 1 || ignored || step == 1 || step == 1 - SIXTEEN_BITS;
        if (regular || (step <= 0 && number <= 1 && number >= 0)) {
            return 1;
        }
        return step > 1 && step < LONGEST_JUMP ? (long) step : 0;
    }

    /** Tells whether the last row followed the one before it. */
    boolean regular() {
        return regular;
    }
}
