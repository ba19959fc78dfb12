package org.relayloop.relay.internal.supervision;

import org.relayloop.relay.State;
import org.relayloop.relay.internal.ct.CtErrorBound;
import org.relayloop.relay.internal.ct.LegDifferences;
import org.relayloop.relay.internal.ct.LineCts;

/** Finds a CT that opened with too little load for {@link LostSignals} to see it fall. */
final class SilentCts {
    /** A card's noise stays below this. */
    private static final double NOISE_PU = 0.015;

    /** Less would not make the negative-sequence differential pick up. */
    private static final double HARMFUL_PU = 0.04;

    /** Above this a current's fall is seen at once, or is a fault's. */
    private static final double LIGHT_PU = 0.3;

    /** What the tap and the CTs' errors leave of a through current as a difference. */
    private static final double MISMATCH_SHARE = 0.2;

    /** A steady current's peak changes by less than this share. */
    private static final double STEADY_SHARE = 0.2;

    /** A recent peak forgets a current within this time. */
    private static final double FORGETTING_CYCLES = 1.5;

    private final LineCts cts;
    private final LegDifferences legs;
    private final int cycleSamples;
    private final int forgettingSamples;

    /** For how much longer each CT counts as open, since load last showed that it is. Below zero it cannot. */
    private final int[] shownSamples;

    /** 1 for a CT that fell silent beside two that went on, until it reads again. */
    private final int[] fell;

    // Each CT's peak at the last two multiples of the forgetting time.
    private final double[] lastPeakPu;
    private final double[] earlierPeakPu;
    private int samples;

    /** Whether a CT fell silent under a light current. An open conductor can look so too, so this only blocks. */
    boolean anyFell;

    SilentCts(LineCts cts, LegDifferences legs, double samplesPerCycle) {
        this.cts = cts;
        this.legs = legs;
        cycleSamples = (int) samplesPerCycle;
        forgettingSamples = (int) Math.ceil(FORGETTING_CYCLES * samplesPerCycle);
        shownSamples = new int[cts.count()];
        fell = new int[cts.count()];
        lastPeakPu = new double[cts.count()];
        earlierPeakPu = new double[cts.count()];
    }

    /** Looks at the CTs' last sample, and returns the one that is open, or {@link LegDifferences#NONE_OPEN}. */
    int find(boolean externalFault, double largestPu) {
        int open = LegDifferences.NONE_OPEN;
        anyFell = false;
        for (int ct = 0; ct < fell.length; ct++) {
            if (cts.get(ct).peakPu() > LostSignals.NOTICEABLE_PU) {
                shownSamples[ct] = 0;
                fell[ct] = 0;
                continue;
            }
            int next = ct - ct % 3 + (ct + 1) % 3;
            int last = ct - ct % 3 + (ct + 2) % 3;
            shownSamples[ct] = underLoad(ct, cts.get(next), cts.get(last), externalFault, largestPu);
            boolean dead = cts.get(ct).peakPu() < NOISE_PU && cts.peakPu(LineCts.NO_SET) < LIGHT_PU;
            fell[ct] = dead
                            && (fell[ct] == 1
                                    || (earlierPeakPu[ct] > HARMFUL_PU
                                            && goesOn(next)
                                            && goesOn(last)
                                            && Math.abs(cts.get(next).currentPu()
                                                            + cts.get(last).currentPu())
                                                    > HARMFUL_PU / 2))
                    ? 1
                    : 0;
            open = shownSamples[ct] > 0 ? ct : open;
            anyFell |= fell[ct] == 1;
        }
        if (++samples == forgettingSamples) {
            samples = 0;
            for (int ct = 0; ct < fell.length; ct++) {
                earlierPeakPu[ct] = lastPeakPu[ct];
                lastPeakPu[ct] = cts.get(ct).peakPu();
            }
        }
        return open;
    }

    private boolean goesOn(int ct) {
        return earlierPeakPu[ct] > HARMFUL_PU
                && Math.abs(cts.get(ct).peakPu() - earlierPeakPu[ct]) < STEADY_SHARE * earlierPeakPu[ct];
    }

    /** When load comes, the current that would close the difference also closes the sum of the CT's own three lines. */
    private int underLoad(int ct, CtErrorBound next, CtErrorBound last, boolean externalFault, double largestPu) {
        int left = shownSamples[ct] - Integer.signum(shownSamples[ct]);
        double neighboursPu = next.peakPu() + last.peakPu();
        if (neighboursPu < LostSignals.NOTICEABLE_PU || Math.abs(cts.get(ct).currentPu()) > LostSignals.NOTHING_PU) {
            return left;
        }
        double missingPu = legs.missingPu(ct);
        double sizePu = Math.abs(missingPu);
        // No load draws so much in one line alone, so a fault has taken this one's away.
        if (sizePu > LostSignals.NOTICEABLE_PU + 2 * neighboursPu) {
            return -cycleSamples;
        }
        boolean shows = sizePu > LostSignals.NOTICEABLE_PU + MISMATCH_SHARE * largestPu / 2
                && left >= (externalFault ? 1 : 0)
                && Math.abs(next.currentPu() + last.currentPu() + missingPu) < sizePu / 2
                && cts.peakPu(ct / 3) > sizePu / 2
                && legs.remainingPu(ct, missingPu) < Math.min(sizePu / 2, MISMATCH_SHARE * largestPu);
        return shows ? cycleSamples : left;
    }

    void transfer(State state) {
        state.transfer(shownSamples);
        state.transfer(fell);
        state.transfer(lastPeakPu);
        state.transfer(earlierPeakPu);
        samples = state.transfer(samples);
    }
}
