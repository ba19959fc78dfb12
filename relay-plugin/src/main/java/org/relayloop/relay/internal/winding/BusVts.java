package org.relayloop.relay.internal.winding;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.relayloop.relay.Measured;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Point;
import org.relayloop.relay.Sample;
import org.relayloop.relay.State;

/**
 * Tells whether VTs that may stand beyond a breaker show their winding's voltage. A side is joined to its bus while the
 * breakers of its CTs are closed, where the relay knows them, and else while it carries current. No voltage proves that.
 */
public final class BusVts {
    public static final String REASON = "its VTs may be parted from the winding";

    /** A swing, as a share of the rated peak, that is clear of a card's noise. A card's offset has none. */
    private static final double FLOWING_PU = 0.025;

    /** A load's current stands still at its crest for less than this part of half a cycle. */
    private static final int CREST_PARTS = 4;

    private final boolean[] onBus;
    private final int[] used;
    private final int[][] breakers;
    private final double[] flowingA;

    /** Each side's three currents when they last moved. */
    private final double[] movedToA;

    private final int[] idleSamples;

    /** The same for each line. */
    private final int[] stillSamples;

    /** For how long each side has been joined, and last for how long any has carried current. */
    private final int[] joinedSamples;

    /** Half a cycle, which outlasts a current's crest and the filters' answer to a closing. */
    private final int settlingSamples;

    /** Takes the sides whose voltages an element uses. */
    public BusVts(Nameplate nameplate, IntStream used, double samplesPerCycle) {
        int sides = nameplate.windings().size();
        onBus = new boolean[sides];
        this.used = used.filter(side -> standOn(nameplate, side)).toArray();
        Arrays.stream(this.used).forEach(side -> onBus[side] = true);
        breakers = IntStream.range(0, sides)
                .mapToObj(side -> nameplate.points().stream()
                        .filter(point -> point.winding() == side && point.breaker() != Point.NO_BREAKER)
                        .mapToInt(Point::breaker)
                        .toArray())
                .toArray(int[][]::new);
        flowingA = IntStream.range(0, sides)
                .mapToDouble(side -> FLOWING_PU * Math.sqrt(2) * nameplate.ratedCurrentA(side))
                .toArray();
        movedToA = new double[3 * sides];
        stillSamples = new int[3 * sides];
        idleSamples = new int[sides];
        joinedSamples = new int[sides + 1];
        Arrays.fill(joinedSamples, Integer.MAX_VALUE / 2);
        settlingSamples = (int) Math.ceil(samplesPerCycle / 2);
        Arrays.fill(idleSamples, settlingSamples);
    }

    /** Tells whether a side's VTs are known to stand beyond a breaker. */
    public static boolean standOn(Nameplate nameplate, int side) {
        return nameplate
                .channels()
                .get(nameplate.inputsOf(side, Measured.VOLTAGES, 0)[0])
                .point()
                .busVts();
    }

    /** Takes a sample, and tells whether any VTs that are known to stand on a bus may be parted, or lately were. */
    public boolean parted(Sample sample) {
        if (used.length == 0) {
            return false;
        }
        add(sample);
        for (int side : used) {
            if (joinedSamples[side] < settlingSamples) {
                return true;
            }
        }
        return false;
    }

    /** Takes a sample. */
    public void add(Sample sample) {
        boolean anyFlows = false;
        for (int side = 0; side < idleSamples.length; side++) {
            boolean flows = flows(sample, side);
            anyFlows |= flows;
            count(side, breakers[side].length > 0 ? allClosed(sample, breakers[side]) : flows);
        }
        count(idleSamples.length, anyFlows);
    }

    /**
     * Tells whether a side's voltages have been those of a live winding for some samples. A record does not say where its
     * VTs stand, so even those that are not known to be on a bus need a current on some side.
     */
    public boolean provedFor(int side, int samples) {
        return joinedSamples[side] >= samples || (!onBus[side] && joinedSamples[idleSamples.length] >= samples);
    }

    /** Tells whether a pole may just have parted a side's VTs, which neither a breaker's contact nor a half cycle shows in time. */
    public boolean poleMayBeOpen(int side) {
        int stillest =
                Math.max(stillSamples[3 * side], Math.max(stillSamples[3 * side + 1], stillSamples[3 * side + 2]));
        return onBus[side] && stillest > settlingSamples / CREST_PARTS;
    }

    /** Tells whether a side that the element uses is known to have its VTs on a bus. */
    public boolean onBus(int side) {
        return onBus[side];
    }

    private void count(int k, boolean joined) {
        joinedSamples[k] = joined ? Math.min(joinedSamples[k] + 1, Integer.MAX_VALUE / 2) : 0;
    }

    private static boolean allClosed(Sample sample, int[] breakers) {
        for (int breaker : breakers) {
            if (!sample.breakerClosed(breaker)) {
                return false;
            }
        }
        return true;
    }

    private boolean flows(Sample sample, int side) {
        boolean moved = false;
        for (int phase = 0, k = 3 * side; phase < 3; phase++, k++) {
            double currentA = sample.currentA(side, phase);
            stillSamples[k] = Math.min(stillSamples[k] + 1, settlingSamples);
            if (Math.abs(currentA - movedToA[k]) > flowingA[side]) {
                stillSamples[k] = 0;
                movedToA[k] = currentA;
                moved = true;
            }
        }
        idleSamples[side] = moved ? 0 : Math.min(idleSamples[side] + 1, settlingSamples);
        return idleSamples[side] < settlingSamples;
    }

    public void transfer(State state) {
        state.transfer(movedToA);
        state.transfer(stillSamples);
        state.transfer(idleSamples);
        state.transfer(joinedSamples);
    }
}
