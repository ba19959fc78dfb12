package org.relayloop.relay.internal.fluxbound;

import org.relayloop.relay.State;
import org.relayloop.relay.internal.winding.WindingView;

/**
 * Tells a fault in an idle, live core from the inrush of a dead one whose VTs stand on two live buses. Inrush is fed by one
 * side, and pulls that side's bus down the most. A fault is fed by two sides, or pulls the other side down further.
 */
final class IdleCore {
    /** More than a cycle's drift of two fluxes' difference, with a tap of 10 % and a frequency 4 % off. */
    private static final double LEAST_DROP_PU = 0.06;

    /** A current that is clear of a card's noise and offset. */
    private static final double FEEDING_PU = 0.1;

    private final WindingView[] views;
    private final int[] voltageSides;
    private final double perPeakA;
    private final int first;

    /** A cycle of the three fluxes of each side that has voltages. */
    private final double[][] history;

    private int newest;

    IdleCore(WindingView[] views, int[] voltageSides, int first, double peakA, double samplesPerCycle) {
        this.views = views;
        this.voltageSides = voltageSides.clone();
        this.first = first;
        perPeakA = 1 / peakA;
        history = new double[(int) Math.round(samplesPerCycle) + 1][3 * voltageSides.length];
    }

    /** Takes the fluxes, which stand from the first place on. */
    void add(double[] values) {
        newest = newest + 1 == history.length ? 0 : newest + 1;
        System.arraycopy(values, first, history[newest], 0, history[newest].length);
    }

    /** Judges a pair's differential current. The healthy sides have a bit for each that has voltages. */
    boolean faulted(int pair, double differencePu, int healthySides) {
        double sign = Math.signum(differencePu);
        int feeding = -1;
        for (int side = 0; side < views.length; side++) {
            if (sign * perPeakA * (views[side].currentA[pair] - views[side].currentA[(pair + 1) % 3]) > FEEDING_PU) {
                if (feeding >= 0) {
                    return true;
                }
                feeding = side;
            }
        }
        double fedPu = Double.NEGATIVE_INFINITY;
        double otherPu = Double.POSITIVE_INFINITY;
        for (int k = 0; k < voltageSides.length; k++) {
            if ((healthySides >> k & 1) != 0) {
                double changePu = sign * (changePu(3 * k + pair) - changePu(3 * k + (pair + 1) % 3));
                fedPu = voltageSides[k] == feeding ? changePu : fedPu;
                otherPu = voltageSides[k] == feeding ? otherPu : Math.min(otherPu, changePu);
            }
        }
        return fedPu - otherPu > LEAST_DROP_PU;
    }

    private double changePu(int k) {
        return history[newest][k] - history[newest + 1 == history.length ? 0 : newest + 1][k];
    }

    void transfer(State state) {
        for (double[] row : history) {
            state.transfer(row);
        }
        newest = state.transfer(newest);
    }
}
