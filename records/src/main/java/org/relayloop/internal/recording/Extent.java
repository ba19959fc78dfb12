package org.relayloop.internal.recording;

/** How many rows a record has, and how they are spaced. */
public final class Extent {
    /** Times must fit nanoseconds, with room to add to them. */
    public static final double LONGEST_S = 1e9;

    private static final int BINS_PER_OCTAVE = 4;

    private final long[] counts = new long[Long.SIZE * BINS_PER_OCTAVE];
    private final long[] sumsNs = new long[counts.length];
    private long rows;
    private long lastNs;
    private long longestStepNs;

    public void add(long timeNs) {
        long stepNs = timeNs - lastNs;
        if (rows++ > 0 && stepNs > 0) {
            int octave = Long.SIZE - 1 - Long.numberOfLeadingZeros(stepNs);
            int bin = BINS_PER_OCTAVE * octave + (int) ((stepNs >> Math.max(0, octave - 2)) & 3);
            counts[bin]++;
            sumsNs[bin] += stepNs;
            longestStepNs = Math.max(longestStepNs, stepNs);
        }
        lastNs = timeNs;
    }

    public long rows() {
        return rows;
    }

    public long lastNs() {
        return lastNs;
    }

    public long longestStepNs() {
        return longestStepNs;
    }

    /** Returns the step that covers the most time among those up to a limit, or 0 if there is none. */
    public long usualStepNs(long limitNs) {
        long bestNs = 0;
        long mostNs = 0;
        for (int bin = 0; bin < counts.length; bin++) {
            long meanNs = counts[bin] == 0 ? 0 : Math.round((double) sumsNs[bin] / (double) counts[bin]);
            if (meanNs <= limitNs && sumsNs[bin] > mostNs) {
                mostNs = sumsNs[bin];
                bestNs = meanNs;
            }
        }
        return bestNs;
    }
}
