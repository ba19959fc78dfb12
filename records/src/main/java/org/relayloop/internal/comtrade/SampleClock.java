package org.relayloop.internal.comtrade;

import java.util.List;
import org.relayloop.internal.recording.Extent;

/** Gives each row its time, from the rates or from the stamps. */
final class SampleClock {
    enum Mode {
        RATES,
        STAMPS,

        /** By the stamps, which show gaps, but by the rates where the stamps are too coarse. */
        GAPS
    }

    private static final double TWO_TO_32 = 0x1p32;
    private static final double[] WRAPS = {0x1p16, 1e6, 0x1p24, 1e9, 0x1p31, 1e10};

    final Mode mode;
    final Extent extent = new Extent();

    /** Whether every row so far has a time after the one before. */
    boolean rising = true;

    long gaps;
    long firstGapRow;

    private final Configuration configuration;
    private long sample;
    private int segment;
    private long originSample = 1;
    private double originS;
    private double timeS;
    private double lastStamp;
    private double lastRise;
    private double stampSum;

    SampleClock(Mode mode, Configuration configuration) {
        this.mode = mode;
        this.configuration = configuration;
    }

    /** Takes a row that lies some samples after the one before. */
    void advance(long samples, double stamp) {
        sample += samples;
        if (extent.rows() > 0) {
            double riseS = unwrap(stamp) * configuration.stampS();
            timeS = mode == Mode.STAMPS ? stampSum * configuration.stampS() : byRates(samples, riseS);
            rising &= timeS < Extent.LONGEST_S
                    && Math.round(timeS * 1e9) > extent.lastNs()
                    && (mode == Mode.RATES || riseS > 0);
        }
        lastStamp = stamp;
        if (rising) {
            extent.add(Math.round(timeS * 1e9));
        }
    }

    private double unwrap(double stamp) {
        double rise = stamp - lastStamp;
        if (rise < -TWO_TO_32 / 2 && rise > -TWO_TO_32) {
            rise += TWO_TO_32;
        }
        for (int k = 0; k < WRAPS.length && rise < 0; k++) {
            rise += Math.abs(rise + WRAPS[k] - lastRise) < lastRise / 2 ? WRAPS[k] : 0;
        }
        lastRise = rise;
        stampSum += rise;
        return rise;
    }

    private double byRates(long samples, double riseS) {
        List<Configuration.Rate> rates = configuration.rates();
        boolean changed = false;
        while (segment + 1 < rates.size() && sample > rates.get(segment).lastSample()) {
            originS += (double) (rates.get(segment).lastSample() - originSample)
                    / rates.get(segment).hertz();
            originSample = rates.get(segment++).lastSample();
            changed = true;
        }
        double stepS = 1 / rates.get(segment).hertz();
        double ratedS =
                originS + (double) (sample - originSample) / rates.get(segment).hertz();
        double stampedS = stampSum * configuration.stampS();
        // Rounded stamps jump too, but only to catch up.
        boolean gap = Math.abs(riseS - (double) samples * stepS) > stepS / 2 + configuration.stampS()
                && Math.abs(stampedS - ratedS) > 0.75 * stepS;
        if (mode == Mode.GAPS && (gap || changed || Math.abs(stampedS - ratedS) < stepS / 20) && stampedS > timeS) {
            firstGapRow = gap && gaps++ == 0 ? extent.rows() + 1 : firstGapRow;
            originS = stampedS;
            originSample = sample;
            return stampedS;
        }
        return ratedS;
    }
}
