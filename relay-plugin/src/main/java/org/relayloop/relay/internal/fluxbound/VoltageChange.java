package org.relayloop.relay.internal.fluxbound;

import org.relayloop.relay.State;
import org.relayloop.relay.internal.dsp.RecentPeak;
import org.relayloop.relay.internal.dsp.Timer;

/** Watches the windings' voltages for a surge, and for a departure from their sinusoids. */
final class VoltageChange {
    /** An arrester in the zone may conduct at a voltage above this, and for so many cycles after it. */
    private static final double SURGE_PU = 1.4;

    private static final double SURGE_CYCLES = 0.25;

    /** Each voltage is foretold from two samples that are this share of a cycle apart. */
    private static final double SPAN_CYCLES = 1.0 / 8;

    /** A departure counts from this size, and from this multiple of what noise, harmonics and the frequency made before. */
    private static final double LEAST_JUMP_PU = 0.02;

    private static final double OVER_STANDING = 2;

    /** A departure is remembered, and kept out of the standing ones, for this long. */
    private static final double JUMP_CYCLES = 0.5;

    private final int first;
    private final int span;
    private final double recurrence;
    private final double[][] history;
    private final double[] departuresPu;
    private final RecentPeak standing;
    private final Timer surge;
    private final Timer jump;
    private int newest;
    private int oldestDeparture;
    private int seen;

    boolean surges;
    boolean jumped;

    /** The voltages that it is given stand from one place on, three for each side. */
    VoltageChange(int first, int sides, double samplesPerCycle) {
        this.first = first;
        span = (int) Math.round(SPAN_CYCLES * samplesPerCycle);
        recurrence = 2 * StrictMath.cos(2 * Math.PI * span / samplesPerCycle);
        history = new double[2 * span][3 * sides];
        departuresPu = new double[(int) (JUMP_CYCLES * samplesPerCycle)];
        standing = new RecentPeak(samplesPerCycle);
        surge = new Timer(SURGE_CYCLES * samplesPerCycle);
        jump = new Timer(JUMP_CYCLES * samplesPerCycle);
    }

    /** The differences between legs leave out what interference puts on every input alike. */
    void add(double[] voltagesPu) {
        newest = newest + 1 == history.length ? 0 : newest + 1;
        double[] oldest = history[newest];
        double[] middle = history[newest >= span ? newest - span : newest + span];
        double highestPu = 0;
        double departurePu = 0;
        for (int k = 0; k < oldest.length; k++) {
            double ownPu = voltagesPu[first + k];
            double betweenPu = ownPu - voltagesPu[first + (k % 3 == 2 ? k - 2 : k + 1)];
            double offPu = Math.abs(betweenPu - recurrence * middle[k] + oldest[k]);
            oldest[k] = betweenPu;
            highestPu = Math.abs(ownPu) > highestPu ? Math.abs(ownPu) : highestPu;
            departurePu = offPu > departurePu ? offPu : departurePu;
        }
        seen = Math.min(seen + 1, history.length + 1);
        departurePu = seen > history.length ? departurePu : 0;
        double standingPu = standing.add(departuresPu[oldestDeparture]);
        departuresPu[oldestDeparture] = departurePu;
        oldestDeparture = oldestDeparture + 1 == departuresPu.length ? 0 : oldestDeparture + 1;
        surges = surge.hold(highestPu > SURGE_PU);
        jumped = jump.hold(departurePu > LEAST_JUMP_PU && departurePu > OVER_STANDING * standingPu);
    }

    void transfer(State state) {
        for (double[] row : history) {
            state.transfer(row);
        }
        state.transfer(departuresPu);
        standing.transfer(state);
        surge.transfer(state);
        jump.transfer(state);
        newest = state.transfer(newest);
        oldestDeparture = state.transfer(oldestDeparture);
        seen = state.transfer(seen);
    }
}
