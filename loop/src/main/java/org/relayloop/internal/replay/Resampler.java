package org.relayloop.internal.replay;

import java.util.Arrays;
import java.util.List;
import org.relayloop.internal.recording.Cursor;
import org.relayloop.internal.recording.Recording;

/** Gives a record's signals at any rising times, by a cubic through the four nearest rows. It never reaches over a gap. */
final class Resampler implements AutoCloseable {
    /** A longer step is a gap. It is a little over a twelfth, as recorders follow the frequency. */
    static final double LONGEST_STEP_CYCLES = 1 / 11.4;

    /** Rows with a missing value are bridged up to this. */
    private static final double LONGEST_BRIDGE_CYCLES = 1 / 15.5;

    /** Beyond this ratio of neighbouring steps a cubic would magnify noise, and a straight line is used. */
    private static final double MOST_UNEVEN = 4;

    private static final long NONE = Long.MAX_VALUE;

    private final Cursor cursor;
    private final Tap[] taps;
    private final double cycleNs;

    // The time lies from row 1 up to row 2.
    private final long[] timesNs = {NONE, NONE, NONE, NONE};
    private final boolean[] joinedToLast = new boolean[4];
    private final double[][] rows;
    private final double[] weights = new double[4];

    Resampler(Recording recording, List<Tap> taps, double frequencyHz) {
        cursor = recording.open();
        this.taps = taps.toArray(Tap[]::new);
        cycleNs = 1e9 / frequencyHz;
        rows = new double[4][taps.size()];
        for (int k = 0; k < 3; k++) {
            shift();
        }
    }

    private void shift() {
        double[] row = rows[0];
        System.arraycopy(rows, 1, rows, 0, 3);
        System.arraycopy(timesNs, 1, timesNs, 0, 3);
        System.arraycopy(joinedToLast, 1, joinedToLast, 0, 3);
        rows[3] = row;
        timesNs[3] = NONE;
        joinedToLast[3] = false;
        for (double longest = LONGEST_STEP_CYCLES; cursor.next(); longest = LONGEST_BRIDGE_CYCLES) {
            double sum = 0;
            for (int k = 0; k < taps.length; k++) {
                row[k] = taps[k].factor() * cursor.analog(taps[k].channel());
                sum += Math.abs(row[k]);
            }
            // No instrument reads this much, so it is a recorder's own mark for a missing value.
            if (sum < 1e15) {
                timesNs[3] = cursor.timeNs();
                joinedToLast[3] = timesNs[2] != NONE && (double) (timesNs[3] - timesNs[2]) <= longest * cycleNs;
                return;
            }
        }
        Arrays.fill(row, 0);
    }

    /** Writes each tap's value at a time, or returns false if that lies in a gap. */
    boolean read(long timeNs, double[] values) {
        while (timesNs[2] <= timeNs) {
            shift();
        }
        if (timeNs < timesNs[1] || !(joinedToLast[2] || (timeNs == timesNs[1] && joinedToLast[1]))) {
            return false;
        }
        double skewS = Double.NaN;
        for (int k = 0; k < taps.length; k++) {
            if (taps[k].skewS() != skewS) {
                skewS = taps[k].skewS();
                weigh((double) (timeNs - timesNs[1]) - 1e9 * skewS);
            }
            values[k] = weights[0] * rows[0][k]
                    + weights[1] * rows[1][k]
                    + weights[2] * rows[2][k]
                    + weights[3] * rows[3][k];
        }
        return true;
    }

    /** Lagrange's weights, for a time that counts from row 1. */
    private void weigh(double atNs) {
        int first = joinedToLast[1] && (!joinedToLast[2] || even(1)) ? 0 : 1;
        int last = !joinedToLast[2] ? 1 : joinedToLast[3] && even(3) ? 3 : 2;
        Arrays.fill(weights, 0);
        for (int row = first; row <= last; row++) {
            weights[row] = 1;
            for (int other = first; other <= last; other++) {
                weights[row] *= other == row
                        ? 1
                        : (atNs - (double) (timesNs[other] - timesNs[1])) / (double) (timesNs[row] - timesNs[other]);
            }
        }
    }

    private boolean even(int row) {
        return MOST_UNEVEN * (double) (timesNs[row] - timesNs[row - 1]) > (double) (timesNs[2] - timesNs[1]);
    }

    @Override
    public void close() {
        cursor.close();
    }
}
