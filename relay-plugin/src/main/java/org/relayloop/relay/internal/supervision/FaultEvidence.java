package org.relayloop.relay.internal.supervision;

import java.util.Arrays;
import org.relayloop.relay.State;
import org.relayloop.relay.internal.ct.LegDifferences;
import org.relayloop.relay.internal.dsp.SlidingDft;
import org.relayloop.relay.internal.dsp.Timer;
import org.relayloop.relay.internal.dsp.Triple;

/**
 * Finds a differential current that no healthy core can draw, whatever the CTs have lost.
 *
 * <ul>
 *   <li>A leg saturates in one direction, so the current flows both ways in at most one pair of legs.
 *   <li>The flux comes back inside the knee in every cycle, so each pair has a gap.
 *   <li>As inrush decays its gaps widen, so that saturated CTs do not hide them for long.
 * </ul>
 *
 * Overexcitation breaks these rules, but is alike in all three pairs and small.
 */
final class FaultEvidence {
    /** Three legs with remanence of one sign do draw both ways in two pairs, but less than this. */
    private static final double MOST_BOTH_WAYS_PU = 1;

    /** A cycle at the lowest frequency, and the time by which a gap can move. */
    private static final double LONGEST_PULSE_CYCLES = 1.15;

    /** A clean gap of this share of a cycle is a core's, however long it stays so. */
    private static final double WIDE_GAP_CYCLES = 1.0 / 8;

    /**
     * For so many cycles the deepest inrush can have no clean gap. The resistance then widens it about as the root of the
     * time, so a gap that is n times as wide may stay n squared times as long.
     */
    private static final double DEEP_INRUSH_CYCLES = 3;

    /** The width from which that counts: a gap is never seen more finely. */
    private static final double NARROWEST_GAP_CYCLES = 1.0 / 32;

    /** A flux of 140 % on an old core and a strong source draws less. */
    private static final double MOST_OVEREXCITED_PU = 2.5;

    /** An unbalanced fault leaves one pair at most half as much as another. */
    private static final double BALANCED_SHARE = 0.6;

    /** With a CT open one direction is left, in which an old core's own current may have no gap. */
    private static final double LEAST_WITH_OPEN_CT_PU = 0.5;

    /** Below this a current has no shape to speak of. */
    private static final double SHAPELESS_PU = 0.1;

    /** By then every window holds next to nothing, and need not be followed until a current comes. */
    private static final double AWAKE_CYCLES = 2.5;

    private final CoreRest[] rests = new CoreRest[3];
    private final Timer[] gapless = new Timer[3];
    private final int[] cleanSamples = new int[3];

    /** The share of its time that each pair has spent with too narrow a gap. */
    private final double[] overdue = new double[3];

    private final Timer awake;
    private final int cycleSamples;
    private final double[] sumsPu = new double[3];
    private final double[] amplitudesPu = new double[3];
    private final SlidingDft fundamental;
    private int filled;

    /** The amplitude of a current that flows both ways in two pairs, or 0. */
    double bothWaysPu;

    /** The amplitude of a current that has no gap, or 0. */
    double gaplessPu;

    /** The largest pair's amplitude, whatever its shape. */
    double amplitudePu;

    FaultEvidence(int sets, double samplesPerCycle) {
        Arrays.setAll(rests, unused -> new CoreRest(sets, samplesPerCycle));
        Arrays.setAll(gapless, unused -> new Timer(LONGEST_PULSE_CYCLES * samplesPerCycle - 1));
        fundamental = new SlidingDft(samplesPerCycle, 1, sumsPu.length);
        awake = new Timer(AWAKE_CYCLES * samplesPerCycle);
        cycleSamples = (int) Math.ceil(samplesPerCycle);
    }

    void add(LegDifferences legs, boolean ctOpen) {
        boolean differs = false;
        for (LegDifferences.Pair pair : legs.pairs) {
            differs |= Math.abs(pair.sumPu) > SHAPELESS_PU / 2;
        }
        if (!awake.hold(differs)) {
            amplitudePu = 0;
            return;
        }
        double leastPu = Double.POSITIVE_INFINITY;
        amplitudePu = 0;
        for (int p = 0; p < rests.length; p++) {
            rests[p].add(
                    legs.pairs[p], Math.max(rests[(p + 1) % 3].throughPeakPu(), rests[(p + 2) % 3].throughPeakPu()));
            sumsPu[p] = legs.pairs[p].sumPu;
        }
        fundamental.add(sumsPu);
        for (int p = 0; p < rests.length; p++) {
            double ownPu = Math.sqrt(2) * fundamental.rms(p);
            amplitudesPu[p] = ownPu;
            leastPu = ownPu < leastPu ? ownPu : leastPu;
            amplitudePu = ownPu > amplitudePu ? ownPu : amplitudePu;
        }
        boolean overexcited = leastPu > BALANCED_SHARE * amplitudePu && amplitudePu < MOST_OVEREXCITED_PU;
        boolean cycleEnds = ++filled == cycleSamples;
        filled = cycleEnds ? 0 : filled;
        gaplessPu = 0;
        for (int p = 0; p < rests.length; p++) {
            boolean counts = !overexcited && amplitudesPu[p] > (ctOpen ? LEAST_WITH_OPEN_CT_PU : SHAPELESS_PU);
            cleanSamples[p] += rests[p].clean ? 1 : 0;
            if (cycleEnds) {
                double gapCycles = (double) cleanSamples[p] / cycleSamples;
                double width = (gapCycles + Math.max(NARROWEST_GAP_CYCLES, 1.0 / cycleSamples)) / NARROWEST_GAP_CYCLES;
                boolean narrow = counts && !ctOpen && gapCycles < WIDE_GAP_CYCLES;
                overdue[p] = narrow ? Math.min(1, overdue[p] + 1 / (DEEP_INRUSH_CYCLES * width * width)) : 0;
                cleanSamples[p] = 0;
            }
            // A fault shows in two pairs or in all three.
            if ((gapless[p].delay(!rests[p].possible) || (overdue[p] == 1 && overdue[(p + 1) % 3] == 1)) && counts) {
                gaplessPu = Math.max(gaplessPu, amplitudesPu[p]);
            }
        }
        boolean bothWays = amplitudePu > MOST_BOTH_WAYS_PU
                && !overexcited
                && !ctOpen
                && Triple.median(rests[0].bothWaysPu(), rests[1].bothWaysPu(), rests[2].bothWaysPu())
                        > MOST_BOTH_WAYS_PU;
        bothWaysPu = bothWays ? amplitudePu : 0;
    }

    void transfer(State state) {
        for (int p = 0; p < rests.length; p++) {
            rests[p].transfer(state);
            gapless[p].transfer(state);
        }
        fundamental.transfer(state);
        awake.transfer(state);
        state.transfer(cleanSamples);
        state.transfer(overdue);
        filled = state.transfer(filled);
    }
}
