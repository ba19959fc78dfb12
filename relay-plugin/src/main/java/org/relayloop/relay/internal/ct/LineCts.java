package org.relayloop.relay.internal.ct;

import java.util.Arrays;
import java.util.List;
import org.relayloop.relay.Channel;
import org.relayloop.relay.Measured;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Peers;
import org.relayloop.relay.Point;
import org.relayloop.relay.Sample;
import org.relayloop.relay.State;

/** The line CTs of a relay, three for each of {@link Nameplate#ctSets}, with what each can have lost. */
public final class LineCts {
    /** The most that a core with no air gap keeps. */
    public static final double USUAL_REMANENCE = 0.8;

    public static final int NO_SET = -1;

    private final Nameplate nameplate;
    private final double samplesPerCycle;
    private final double remanence;
    private final double[] perPeakA;
    private final CtErrorBound[] cts;

    public LineCts(Nameplate nameplate, double remanence, double samplesPerCycle) {
        this.nameplate = nameplate;
        this.samplesPerCycle = samplesPerCycle;
        this.remanence = remanence;
        perPeakA = nameplate.ctSets().stream()
                .mapToDouble(set -> 1 / (Math.sqrt(2) * nameplate.ratedCurrentA(set.winding())))
                .toArray();
        cts = new CtErrorBound[3 * perPeakA.length];
        CtCore unknown = CtCore.unknown();
        Arrays.setAll(cts, unused -> new CtErrorBound(unknown, remanence, samplesPerCycle));
    }

    /** Takes the data of each CT that reaches the card by itself. */
    public void connect(Peers peers) {
        List<Point> sets = nameplate.ctSets();
        for (int k = 0; k < cts.length; k++) {
            int ct = k;
            Point set = sets.get(ct / 3);
            boolean alone = set.cts() == Point.Cts.STAR
                    && nameplate.points().stream()
                            .noneMatch(other -> other.paralleledWith().equals(set.name()));
            peers.ct(new Channel(set, Measured.CURRENTS, ct % 3))
                    .filter(unused -> alone)
                    .map(data -> CtCore.of(data, 1 / perPeakA[ct / 3], 2 * Math.PI * nameplate.frequencyHz()))
                    .ifPresent(core -> cts[ct] = new CtErrorBound(core, remanence, samplesPerCycle));
        }
    }

    public void add(Sample sample) {
        double zonePeakPu = peakPu(NO_SET);
        for (int k = 0; k < cts.length; k++) {
            cts[k].add(perPeakA[k / 3] * sample.ctCurrentA(k / 3, k % 3), zonePeakPu);
        }
    }

    /** Returns the most that any CT can have lost at the last sample. */
    public double mostErrorPu() {
        double mostPu = 0;
        for (CtErrorBound ct : cts) {
            mostPu = ct.tooLowPu() > mostPu ? ct.tooLowPu() : mostPu;
            mostPu = ct.tooHighPu() > mostPu ? ct.tooHighPu() : mostPu;
        }
        return mostPu;
    }

    /** Returns the recent peak of the largest current, leaving out one CT set or {@link #NO_SET}. */
    public double peakPu(int butSet) {
        double peakPu = 0;
        for (int k = 0; k < cts.length; k++) {
            peakPu = cts[k].peakPu() > peakPu && k / 3 != butSet ? cts[k].peakPu() : peakPu;
        }
        return peakPu;
    }

    public int count() {
        return cts.length;
    }

    public CtErrorBound get(int ct) {
        return cts[ct];
    }

    public void transfer(State state) {
        for (CtErrorBound ct : cts) {
            ct.transfer(state);
        }
    }
}
