package org.relayloop.relay.internal.supervision;

import java.util.Arrays;
import org.relayloop.relay.State;
import org.relayloop.relay.internal.ct.LegDifferences;
import org.relayloop.relay.internal.dsp.RecentPeak;

/**
 * Dwell-time (gap) detection for one pair of legs. While both are unsaturated the core draws nothing, so the value, the
 * slope and the curvature of their differential current are all just errors. A sinusoid never has all three small.
 */
final class CoreRest {
    /** Of the through current: a tap that the relay is not told, and the ratio errors of two CTs. */
    private static final double RATIO_ERROR = 0.2;

    /** Of the largest pair's through peak: the CTs' phase errors, and what their unequal ratios spill into this pair. */
    private static final double UNEQUAL_ERROR = 0.04;

    /** What an old core draws below its knee. */
    private static final double EXCITING_PU = 0.04;

    /** Ripple from the fifth harmonic up has first and second differences within this share of its third, twice a period. */
    private static final double RIPPLE_SHARE = 0.6;

    // Between pulses of opposite sign a gap can be shorter than the window. So the window may hold these shares of the
    // value, slope and curvature of a sinusoid as large as the lesser pulse. No point of that sinusoid is within them.
    private static final double VALUE_SHARE = 0.2;
    private static final double SLOPE_SHARE = 0.4;
    private static final double CURVATURE_SHARE = 0.5;

    /** A knee is round, so beside pulses of one sign this share of them counts as the lesser pulse. */
    private static final double KNEE_SHARE = 0.05;

    /** On the lenient reading it is this share, for the slow ringing that a closing starts. */
    private static final double DISTURBED_SHARE = 0.2;

    /** The three points of the window are this share of a cycle apart, or one sample. */
    private static final double STEP_CYCLES = 1.0 / 32;

    private final LegDifferences.Pair[] history;
    private final int step;
    private final double perStep;
    private final RecentPeak positive;
    private final RecentPeak negative;
    private final RecentPeak surePositive;
    private final RecentPeak sureNegative;
    private final RecentPeak through;
    private final double recurrence;
    private final Ringing ringing;
    private double ripplePu;
    private int newest;
    private LegDifferences.Pair first;
    private LegDifferences.Pair middle;
    private LegDifferences.Pair last;

    /** Whether this may be a gap, on the most lenient reading of the CTs. */
    boolean possible;

    /** Whether it is one in which the CTs do no more than decay as their curves allow. */
    boolean clean;

    CoreRest(int sets, double samplesPerCycle) {
        step = (int) Math.max(1, Math.round(STEP_CYCLES * samplesPerCycle));
        perStep = samplesPerCycle / (2 * Math.PI * step);
        history = new LegDifferences.Pair[3 * step + 1];
        recurrence = 1 + 2 * StrictMath.cos(1 / perStep);
        ringing = new Ringing(samplesPerCycle);
        Arrays.setAll(history, unused -> new LegDifferences.Pair(sets));
        first = history[0];
        middle = first;
        last = first;
        positive = new RecentPeak(samplesPerCycle);
        negative = new RecentPeak(samplesPerCycle);
        surePositive = new RecentPeak(samplesPerCycle);
        sureNegative = new RecentPeak(samplesPerCycle);
        through = new RecentPeak(samplesPerCycle);
    }

    void add(LegDifferences.Pair pair, double othersThroughPu) {
        newest = newest + 1 == history.length ? 0 : newest + 1;
        last = history[newest];
        middle = back(step);
        first = back(2 * step);
        last.copy(pair);
        ripplePu = RIPPLE_SHARE * ringing.add(of(recurrence, -recurrence, 1) - back(3 * step).sumPu);
        double highPu = positive.add(pair.sumPu);
        double lowPu = negative.add(-pair.sumPu);
        double throughPu = throughPu(0, 0, 1);
        double floorPu = EXCITING_PU + UNEQUAL_ERROR * Math.max(through.add(throughPu), othersThroughPu);
        double linearPu = floorPu + RATIO_ERROR * throughPu;
        surePositive.add(pair.sumPu - pair.raisedPu - linearPu);
        sureNegative.add(-pair.sumPu - pair.loweredPu - linearPu);
        double greaterPu = highPu > lowPu ? highPu : lowPu;
        clean = rests(floorPu, Math.max(KNEE_SHARE * greaterPu, bothWaysPu()), false);
        possible = clean || rests(floorPu, Math.max(DISTURBED_SHARE * greaterPu, Math.min(highPu, lowPu)), true);
    }

    private LegDifferences.Pair back(int samples) {
        return history[newest >= samples ? newest - samples : newest - samples + history.length];
    }

    private boolean rests(double floorPu, double pulsePu, boolean lenient) {
        double valuePu = middle.sumPu;
        double allowedPu = floorPu + ripplePu + VALUE_SHARE * pulsePu + RATIO_ERROR * throughPu(0, 1, 0);
        if (Math.abs(valuePu) < allowedPu
                && Math.abs(of(0, -perStep, perStep))
                        < floorPu
                                + ripplePu * perStep
                                + SLOPE_SHARE * pulsePu
                                + RATIO_ERROR * throughPu(0, -perStep, perStep)) {
            return true;
        }
        // What is left is a CT's exciting current, which decays ever more slowly, or that of a core whose voltage
        // collapsed while it was saturated, which stands still.
        boolean ofCts = valuePu < middle.raisedPu + allowedPu && -valuePu < middle.loweredPu + allowedPu;
        if (!ofCts && !lenient) {
            return false;
        }
        double errorPu = floorPu + (lenient && ofCts ? middle.lostPu : 0);
        double ownPu = ofCts ? pulsePu : 0;
        double half = perStep / 2;
        double slopePu = of(-half, 0, half);
        LegDifferences.Tail tail = slopePu > 0 ? middle.negativeTail : middle.positiveTail;
        if (Math.abs(slopePu)
                > (ofCts ? tail.slopePu(lenient) : 0)
                        + errorPu
                        + ripplePu * half
                        + SLOPE_SHARE * ownPu
                        + RATIO_ERROR * throughPu(-half, 0, half)) {
            return false;
        }
        double square = perStep * perStep;
        double curvaturePu = of(square, -2 * square, square);
        tail = curvaturePu > 0 ? middle.positiveTail : middle.negativeTail;
        return Math.abs(curvaturePu)
                < (ofCts ? tail.curvaturePu(lenient) : 0)
                        + errorPu
                        + ripplePu * square
                        + CURVATURE_SHARE * ownPu
                        + RATIO_ERROR * throughPu(square, -2 * square, square);
    }

    /** Returns a weighted sum of the window's three points. */
    private double of(double ofFirst, double ofMiddle, double ofLast) {
        return ofFirst * first.sumPu + ofMiddle * middle.sumPu + ofLast * last.sumPu;
    }

    /** Returns how much of the same sum enters by one CT set and leaves by another. */
    private double throughPu(double ofFirst, double ofMiddle, double ofLast) {
        double sizesPu = 0;
        for (int k = 0; k < last.setsPu.length; k++) {
            sizesPu += Math.abs(ofFirst * first.setsPu[k] + ofMiddle * middle.setsPu[k] + ofLast * last.setsPu[k]);
        }
        return (sizesPu - Math.abs(of(ofFirst, ofMiddle, ofLast))) / 2;
    }

    double throughPeakPu() {
        return through.peak();
    }

    /** Returns how far the last cycle went beyond every error, in the direction in which it went less far. */
    double bothWaysPu() {
        return surePositive.peak() < sureNegative.peak() ? surePositive.peak() : sureNegative.peak();
    }

    void transfer(State state) {
        for (LegDifferences.Pair pair : history) {
            pair.transfer(state);
        }
        positive.transfer(state);
        negative.transfer(state);
        surePositive.transfer(state);
        sureNegative.transfer(state);
        ringing.transfer(state);
        through.transfer(state);
        newest = state.transfer(newest);
    }
}
