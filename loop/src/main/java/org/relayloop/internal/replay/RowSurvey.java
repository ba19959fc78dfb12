package org.relayloop.internal.replay;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.relayloop.internal.recording.Cursor;
import org.relayloop.internal.recording.Recording;

/** What only a record's own rows show of some channels: their frequency, and flat tops. */
final class RowSurvey {
    /** A network stays closer to its frequency than this, and 50 Hz and 60 Hz are further apart. */
    private static final double NOMINAL_SHARE = 0.12;

    private static final double REGULAR_SHARE = 0.03;
    private static final int LEAST_PERIODS = 2;

    /** A swing counts once it passes this share of the recent peak, which fades in some cycles. */
    private static final double SWING_SHARE = 0.3;

    private static final double FADING_CYCLES = 3;

    /** A quantizer flattens a crest for less than the first, and nothing that alternates stays for the second. */
    private static final double SHORTEST_FLAT_CYCLES = 0.09;

    private static final double LONGEST_FLAT_CYCLES = 0.5;
    private static final int LEAST_FLAT_ROWS = 3;

    /**
     * A channel's highest or lowest value, at which it stays.
     *
     * @param size in the channel's own unit
     */
    record Flat(double size, long atNs) {}

    private final double cycleNs;
    private final Map<Integer, Watch> watches = new TreeMap<>();

    RowSurvey(Recording recording, IntStream channels, double frequencyHz) {
        cycleNs = 1e9 / frequencyHz;
        channels.forEach(channel -> watches.put(channel, new Watch(channel)));
        Watch[] all = watches.values().toArray(Watch[]::new);
        try (Cursor rows = recording.open()) {
            while (rows.next() && (double) rows.timeNs() < Survey.MOST_CYCLES * cycleNs) {
                for (Watch watch : all) {
                    watch.add(rows.timeNs(), rows.analog(watch.channel));
                }
            }
        }
    }

    /** Tells whether any channel alternates at about the rated frequency. */
    boolean nominal() {
        return watches.values().stream().anyMatch(watch -> watch.nominalPeriods > 0);
    }

    /** Returns the frequency at which the channels alternate, if none does at the rated one. */
    OptionalDouble otherHz() {
        return watches.values().stream()
                .filter(watch -> !nominal() && watch.otherPeriods >= Math.max(LEAST_PERIODS, watch.periods / 2))
                .sorted(Comparator.comparingLong(watch -> -watch.otherPeriods))
                .mapToDouble(watch -> 1e9 * (double) watch.otherPeriods / watch.otherSumNs)
                .findFirst();
    }

    Optional<Flat> flat(int channel) {
        return Optional.ofNullable(watches.get(channel)).flatMap(Watch::flat);
    }

    private final class Watch {
        final int channel;
        long periods;
        long nominalPeriods;
        long otherPeriods;
        double otherSumNs;

        private long lastNs;
        private double last;
        private double recentPeak;
        private boolean below;
        private double zeroNs;
        private double lastRiseNs = Double.NaN;
        private double lastPeriodNs = Double.NaN;

        private double highest;
        private double lowest;
        private long sinceNs;
        private int equalRows;
        private double flatValue;
        private long flatNs;

        Watch(int channel) {
            this.channel = channel;
        }

        void add(long timeNs, double value) {
            if (!Double.isNaN(value)) {
                followSwings(timeNs, value);
                followFlats(timeNs, value);
                lastNs = timeNs;
                last = value;
            }
        }

        private void followSwings(long timeNs, double value) {
            double stepNs = (double) (timeNs - lastNs);
            recentPeak = Math.max(Math.abs(value), recentPeak / (1 + stepNs / cycleNs / FADING_CYCLES));
            if (last <= 0 && value > 0) {
                zeroNs = (double) timeNs - stepNs * value / (value - last);
            }
            if (below && value > SWING_SHARE * recentPeak) {
                below = false;
                count(zeroNs - lastRiseNs);
                lastRiseNs = zeroNs;
            }
            below |= value < -SWING_SHARE * recentPeak;
        }

        private void count(double periodNs) {
            periods++;
            boolean regular = Math.abs(periodNs / lastPeriodNs - 1) < REGULAR_SHARE;
            if (regular && Math.abs(cycleNs / periodNs - 1) < NOMINAL_SHARE) {
                nominalPeriods++;
            } else if (regular) {
                otherPeriods++;
                otherSumNs += periodNs;
            }
            lastPeriodNs = periodNs;
        }

        private void followFlats(long timeNs, double value) {
            if (value != last) {
                double cycles = (double) (lastNs - sinceNs) / cycleNs;
                if (equalRows >= LEAST_FLAT_ROWS
                        && cycles >= SHORTEST_FLAT_CYCLES
                        && cycles < LONGEST_FLAT_CYCLES
                        && Math.abs(last) > Math.abs(flatValue)) {
                    flatValue = last;
                    flatNs = sinceNs;
                }
                sinceNs = timeNs;
                equalRows = 0;
            }
            equalRows++;
            highest = Math.max(highest, value);
            lowest = Math.min(lowest, value);
        }

        Optional<Flat> flat() {
            return flatValue != 0 && (flatValue == highest || flatValue == lowest)
                    ? Optional.of(new Flat(Math.abs(flatValue), flatNs))
                    : Optional.empty();
        }
    }
}
