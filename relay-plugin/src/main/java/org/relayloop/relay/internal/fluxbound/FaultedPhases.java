package org.relayloop.relay.internal.fluxbound;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relayloop.relay.Connection;
import org.relayloop.relay.Measured;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Sample;
import org.relayloop.relay.State;
import org.relayloop.relay.Verdict;
import org.relayloop.relay.internal.winding.WindingView;

/**
 * Names a fault on one leg as the faulted side calls it. The sides may call a leg differently, and a turn fault draws the
 * same current on either. So where nothing shows the side, it names no phase, and its reason gives each side's.
 */
final class FaultedPhases {
    private static final String REASON = "current that no core could draw";

    /** A fault on one leg changes the difference of the other two by less than this share of its own, beside noise. */
    private static final double QUIET_SHARE = 0.05;

    private static final double NOISE_PU = 0.02;
    private static final double CLEAR_OF_NOISE_PU = 5 * NOISE_PU;

    /** A fault on all three looks so at one instant, but not also this share of a cycle before. */
    private static final double EARLIER_CYCLES = 1.0 / 16;

    /** A ground fault's current is at least that which its leg draws. The rest is for the CTs. */
    private static final double GROUND_SHARE = 0.5;

    // The shares of its voltage that a winding keeps: under the first its terminals are shorted, over the second not.
    private static final double SHORTED = 0.1;
    private static final double NOT_SHORTED = 0.5;

    /** Nearer its zero than this, a voltage says too little. */
    private static final double TELLING_PU = 0.25;

    /** By side, the phase that lies on each leg. */
    private final int[][] phases;

    private final boolean[] delta;
    private final String[] reasons = new String[3];

    /** One over the rated peak of each grounded star whose currents sum to zero, and else 0. */
    private final double[] perGroundPeakA;

    private final WindingView[] views;
    private final double peakV;

    /** Over a cycle of each pair's differential current, and then of each side's voltage on each leg. */
    private final double[][] history;

    private final int cycleSamples;
    private final int earlierSamples;

    private int newest;

    FaultedPhases(Nameplate nameplate, WindingView[] views, double peakV, double samplesPerCycle) {
        this.views = views;
        this.peakV = peakV;
        phases = new int[views.length][3];
        delta = new boolean[views.length];
        perGroundPeakA = new double[views.length];
        for (int side = 0; side < views.length; side++) {
            for (int phase = 0; phase < 3; phase++) {
                phases[side][nameplate.leg(side, phase)] = phase;
            }
            Connection connection = views[side].winding.connection();
            delta[side] = connection == Connection.DELTA;
            boolean sums = connection == Connection.GROUNDED_STAR
                    && views[side].commonShare == 0
                    && nameplate.has(side, Measured.NEUTRAL)
                    && nameplate.hasResidualCurrent(side);
            perGroundPeakA[side] = sums ? 1 / (Math.sqrt(2) * nameplate.ratedCurrentA(side)) : 0;
        }
        Arrays.setAll(
                reasons,
                leg -> IntStream.range(0, views.length)
                        .mapToObj(side -> views[side].winding.name().toUpperCase(Locale.ROOT) + " winding "
                                + "ABC".charAt(phases[side][leg]))
                        .collect(Collectors.joining(" and ", REASON + ", on the leg of ", "")));
        cycleSamples = (int) Math.round(samplesPerCycle);
        earlierSamples = (int) Math.ceil(EARLIER_CYCLES * samplesPerCycle);
        history = new double[cycleSamples + earlierSamples + 1][3 + 3 * views.length];
    }

    /** Takes the differential current of each pair of legs, and what the views have read. */
    void add(double[] differencePu) {
        newest = newest + 1 == history.length ? 0 : newest + 1;
        double[] row = history[newest];
        for (int k = 0; k < row.length; k++) {
            row[k] = k < 3 ? differencePu[k] : views[k / 3 - 1].voltageV[k % 3];
        }
    }

    private double[] back(int samples) {
        return history[(newest + history.length - samples) % history.length];
    }

    private double changePu(int pair, int samplesAgo) {
        return Math.abs(back(samplesAgo)[pair] - back(samplesAgo + cycleSamples)[pair]);
    }

    void trip(Sample sample, Verdict verdict) {
        double largestPu = Math.max(changePu(0, 0), Math.max(changePu(1, 0), changePu(2, 0)));
        double earlierPu = Math.max(
                changePu(0, earlierSamples), Math.max(changePu(1, earlierSamples), changePu(2, earlierSamples)));
        for (int pair = 0; pair < 3 && largestPu > CLEAR_OF_NOISE_PU; pair++) {
            if (changePu(pair, 0) < NOISE_PU + QUIET_SHARE * largestPu
                    && changePu(pair, earlierSamples) < NOISE_PU + QUIET_SHARE * earlierPu) {
                int leg = (pair + 2) % 3;
                int named = name(sample, leg, largestPu);
                verdict.trip(named == 0 ? reasons[leg] : REASON, named);
                return;
            }
        }
        verdict.trip(REASON, 0);
    }

    private int name(Sample sample, int leg, double legPu) {
        for (int side = 0; side < views.length; side++) {
            double groundA = sample.neutralCurrentA(side)
                    + sample.currentA(side, 0)
                    + sample.currentA(side, 1)
                    + sample.currentA(side, 2);
            if (perGroundPeakA[side] * Math.abs(groundA) > GROUND_SHARE * legPu) {
                return 1 << phases[side][leg];
            }
        }
        boolean alike = true;
        boolean earlierLive = true;
        for (int side = 0; side < views.length; side++) {
            double beforeV = back(cycleSamples)[3 + 3 * side + leg];
            double kept = Math.abs(beforeV) > TELLING_PU * peakV ? views[side].voltageV[leg] / beforeV : Double.NaN;
            int phase = phases[side][leg];
            // A short across a delta's winding is one between two lines.
            if (delta[side] && earlierLive && Math.abs(kept) < SHORTED) {
                return 1 << phase | 1 << (phase + 1) % 3;
            }
            earlierLive &= kept > 2 * SHORTED;
            alike &= phase == phases[0][leg]
                    && (!delta[side] || kept > NOT_SHORTED)
                    && !views[side].winding.connection().zigzag();
        }
        return alike ? 1 << phases[0][leg] : 0;
    }

    void transfer(State state) {
        for (double[] row : history) {
            state.transfer(row);
        }
        newest = state.transfer(newest);
    }
}
