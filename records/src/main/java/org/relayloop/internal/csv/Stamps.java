package org.relayloop.internal.csv;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** Finds the even rate behind times that were written with too few digits, such as 20 kHz in whole milliseconds. */
final class Stamps {
    /** Fewer odd steps than this may be rows that were lost or doubled. */
    private static final int LEAST_ODD_STEPS = 8;

    /** Where most rows repeat a time, two whole ticks show the rate. */
    private static final int LEAST_TICKS = 3;

    /** Rounding by less than this share of a step distorts nothing that a relay measures. */
    private static final double HARMLESS_SHARE = 0.01;

    /** What a double's own rounding adds to a time since 1970, as a share of a millisecond. */
    private static final double SLACK = 1e-3;

    private static final int MOST_RATE_DIGITS = 6;

    /** How many rates are tried to each side of the measured one. */
    private static final int NEAR_RATES = 8;

    private final Consumer<DoubleConsumer> eachTime;
    private long rows;
    private double firstS;
    private double lastS;
    private double shortestS = Double.POSITIVE_INFINITY;
    private double longestS;

    // The rows whose time differs from the one before.
    private long ticks;
    private long firstTickRow;
    private long lastTickRow;
    private double firstTickS;
    private double shortestTickS = Double.POSITIVE_INFINITY;

    /** Takes a way to go through the times of all rows, in seconds. */
    Stamps(Consumer<DoubleConsumer> eachTime) {
        this.eachTime = eachTime;
        eachTime.accept(this::add);
    }

    private void add(double timeS) {
        if (rows == 0) {
            firstS = timeS;
        } else {
            shortestS = Math.min(shortestS, timeS - lastS);
            longestS = Math.max(longestS, timeS - lastS);
            if (timeS != lastS) {
                firstTickRow = ticks == 0 ? rows : firstTickRow;
                firstTickS = ticks++ == 0 ? timeS : firstTickS;
                lastTickRow = rows;
                shortestTickS = Math.min(shortestTickS, timeS - lastS);
            }
        }
        lastS = timeS;
        rows++;
    }

    /** Tells whether they could be times at all: they never fall, and they rise in the end. */
    boolean rise() {
        return shortestS >= 0 && lastS > firstS;
    }

    /** Tells whether they only count the rows. */
    boolean count() {
        return shortestS == 1 && longestS == 1;
    }

    double spanS() {
        return lastS - firstS;
    }

    /** Tells whether evenly spaced rows would end where these do, as far as their digits show. */
    boolean agreeWith(double rateHz) {
        double evenS = (double) (rows - 1) / rateHz;
        return ticks == 0
                || Math.abs(evenS - spanS()) <= HARMLESS_SHARE * evenS + (shortestS == 0 ? shortestTickS : 1 / rateHz);
    }

    /** Returns the roundest rate of which the times are a rounding, if they are coarse. */
    OptionalDouble impliedRateHz() {
        double resolutionS = longestS - shortestS;
        boolean repeats = shortestS == 0;
        double stepS =
                repeats ? (lastS - firstTickS) / (double) (lastTickRow - firstTickRow) : spanS() / (double) (rows - 1);
        if (!rise() || !(resolutionS > HARMLESS_SHARE * stepS && stepS > 0) || !rounded(resolutionS, repeats)) {
            return OptionalDouble.empty();
        }
        // The ends of the record are each off by up to a step or a tick, so the true rate lies near the measured one.
        double doubtS = Math.min(stepS, resolutionS);
        double[] nearHz = IntStream.rangeClosed(-NEAR_RATES, NEAR_RATES)
                .mapToDouble(k -> (1 + k * doubtS / spanS() / NEAR_RATES) / stepS)
                .toArray();
        double[] nearSpreadsS = spreadsS(nearHz);
        int best = IntStream.range(0, nearHz.length)
                .boxed()
                .min(Comparator.comparingDouble(k -> nearSpreadsS[k]))
                .orElseThrow();
        if (nearSpreadsS[best] > resolutionS * (1 + SLACK) + doubtS / NEAR_RATES) {
            return OptionalDouble.empty();
        }
        double[] roundHz = IntStream.rangeClosed(1, MOST_RATE_DIGITS)
                .mapToDouble(digits -> BigDecimal.valueOf(nearHz[best])
                        .round(new MathContext(digits))
                        .doubleValue())
                .toArray();
        double[] spreadsS = spreadsS(roundHz);
        return OptionalDouble.of(IntStream.range(0, roundHz.length)
                .filter(k -> spreadsS[k] <= resolutionS * (1 + SLACK))
                .mapToDouble(k -> roundHz[k])
                .findFirst()
                .orElse(nearHz[best]));
    }

    /** Rounding leaves steps of just two lengths, many of each, which differ by one unit of a decimal place. */
    private boolean rounded(double resolutionS, boolean repeats) {
        double longSteps = (spanS() - (double) (rows - 1) * shortestS) / resolutionS;
        double fewest = Math.rint(Math.min(longSteps, (double) (rows - 1) - longSteps));
        double places = Math.log10(resolutionS);
        return (repeats ? longestS < 1.5 * shortestTickS : Math.abs(places - Math.rint(places)) < SLACK)
                && (fewest >= LEAST_ODD_STEPS || (repeats && ticks >= LEAST_TICKS && 2 * ticks < rows));
    }

    /** Returns for each rate how far the times stray from even ones, from the earliest to the latest. */
    private double[] spreadsS(double[] ratesHz) {
        double[] earliestS = new double[ratesHz.length];
        double[] latestS = new double[ratesHz.length];
        long[] row = {0};
        eachTime.accept(timeS -> {
            for (int k = 0; k < ratesHz.length; k++) {
                double offS = timeS - firstS - (double) row[0] / ratesHz[k];
                earliestS[k] = Math.min(earliestS[k], offS);
                latestS[k] = Math.max(latestS[k], offS);
            }
            row[0]++;
        });
        Arrays.setAll(latestS, k -> latestS[k] - earliestS[k]);
        return latestS;
    }
}
