package org.relayloop.relay.internal.supervision;

import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Sample;
import org.relayloop.relay.State;
import org.relayloop.relay.internal.ct.LineCts;
import org.relayloop.relay.internal.dsp.RecentPeak;
import org.relayloop.relay.internal.winding.VoltageSides;

/**
 * A ground fault on an open CT's own phase looks the same on both sides of that CT. This finds that there is a fault
 * somewhere, from what the other signals show, so that it can be tripped after a grading time.
 */
final class OpenCtBackUp {
    /** No load pulls one phase below this share of another. */
    private static final double DEPRESSED_SHARE = 0.8;

    /** Less may be induced from a neighbour. */
    private static final double LIVE_PU = 0.3;

    /** A load is no more unbalanced than this, however large. */
    private static final double MOST_OVER_NEIGHBOURS = 1.5;

    private final LineCts cts;
    private final int[] sides;
    private final boolean[] hasVoltages;
    private final double[] perPeakV;
    private final RecentPeak own;
    private final RecentPeak others;
    private final RecentPeak positive;
    private final RecentPeak negative;

    OpenCtBackUp(Nameplate nameplate, LineCts cts, double samplesPerCycle) {
        this.cts = cts;
        sides = nameplate.ctSets().stream().mapToInt(set -> set.winding()).toArray();
        hasVoltages = new boolean[nameplate.windings().size()];
        perPeakV = nameplate.windings().stream()
                .mapToDouble(winding -> Math.sqrt(1.5) / winding.voltageV())
                .toArray();
        for (int side : VoltageSides.betweenLines(nameplate)) {
            hasVoltages[side] = !nameplate.singlePhase();
        }
        own = new RecentPeak(samplesPerCycle);
        others = new RecentPeak(samplesPerCycle);
        positive = new RecentPeak(samplesPerCycle);
        negative = new RecentPeak(samplesPerCycle);
    }

    /** Takes a sample while a CT is open, and the differential current that its missing current would explain. */
    boolean faulted(Sample sample, int openCt, double missingPu, double heavyPu, boolean voltageLost) {
        int side = sides[openCt / 3];
        double ownPu = own.add(perPeakV[side] * Math.abs(sample.voltageV(side, openCt % 3)));
        double othersPu = others.add(perPeakV[side]
                * Math.max(
                        Math.abs(sample.voltageV(side, (openCt + 1) % 3)),
                        Math.abs(sample.voltageV(side, (openCt + 2) % 3))));
        int first = openCt - openCt % 3;
        double neighboursPu = Math.max(
                cts.get(first + (openCt + 1) % 3).peakPu(),
                cts.get(first + (openCt + 2) % 3).peakPu());
        // Inrush is heavy in one direction only.
        boolean heavy = Math.min(positive.add(missingPu), negative.add(-missingPu))
                > Math.max(heavyPu, MOST_OVER_NEIGHBOURS * neighboursPu);
        return heavy || (hasVoltages[side] && !voltageLost && othersPu > LIVE_PU && ownPu < DEPRESSED_SHARE * othersPu);
    }

    void transfer(State state) {
        own.transfer(state);
        others.transfer(state);
        positive.transfer(state);
        negative.transfer(state);
    }
}
