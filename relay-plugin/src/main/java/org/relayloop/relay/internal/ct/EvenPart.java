package org.relayloop.relay.internal.ct;

import org.relayloop.relay.State;
import org.relayloop.relay.internal.dsp.RecentPeak;

/**
 * What a current has beyond odd harmonics: offset, even harmonics and change. No CT passes direct current for long, so a
 * small part that lasts is the card's own offset.
 */
final class EvenPart {
    /** No working card's offset is more, as a share of the rated peak. */
    private static final double MOST_OFFSET_PU = 0.05;

    /** Noise and a frequency that is off move the even part by less within a cycle. */
    private static final double STEADY_PU = 0.025;

    /** Long beside a CT's own decay. */
    private static final double LEARNING_CYCLES = 200;

    private final double[] history;
    private final int halfCycle;
    private final double halfCycleRest;
    private final int cycle;
    private final double cycleRest;
    private final RecentPeak peak;
    private int newest;
    private int seen;
    private boolean learnt;

    // Of the cycle that is being summed.
    private int summed;
    private double sumPu;
    private double highestPu;
    private double lowestPu;

    double offsetPu;

    EvenPart(double samplesPerCycle) {
        cycle = (int) samplesPerCycle;
        cycleRest = samplesPerCycle - cycle;
        halfCycle = (int) (samplesPerCycle / 2);
        halfCycleRest = samplesPerCycle / 2 - halfCycle;
        history = new double[cycle + 2];
        peak = new RecentPeak(samplesPerCycle);
    }

    /** Takes a sample, and returns the recent peak of the even part, less the card's offset. */
    double add(double currentPu) {
        newest = newest + 1 == history.length ? 0 : newest + 1;
        history[newest] = currentPu;
        if (seen < history.length) {
            seen++;
            return 0;
        }
        // Three points, so that a frequency 4 % off leaves only 0.4 %.
        double evenPu = (currentPu + 2 * back(halfCycle, halfCycleRest) + back(cycle, cycleRest)) / 4;
        learn(evenPu);
        return peak.add(Math.abs(evenPu - offsetPu));
    }

    /** The first steady cycle gives the offset, and later ones move it slowly. */
    private void learn(double evenPu) {
        highestPu = summed == 0 || evenPu > highestPu ? evenPu : highestPu;
        lowestPu = summed == 0 || evenPu < lowestPu ? evenPu : lowestPu;
        sumPu += evenPu;
        if (++summed == cycle) {
            double meanPu = sumPu / cycle;
            if (highestPu - lowestPu < STEADY_PU && Math.abs(meanPu) < MOST_OFFSET_PU) {
                offsetPu += (meanPu - offsetPu) / (learnt ? LEARNING_CYCLES : 1);
                learnt = true;
            }
            summed = 0;
            sumPu = 0;
        }
    }

    private double back(int samples, double rest) {
        int later = newest >= samples ? newest - samples : newest - samples + history.length;
        return history[later] + rest * (history[later == 0 ? history.length - 1 : later - 1] - history[later]);
    }

    void transfer(State state) {
        state.transfer(history);
        peak.transfer(state);
        newest = state.transfer(newest);
        seen = state.transfer(seen);
        learnt = state.transfer(learnt);
        summed = state.transfer(summed);
        sumPu = state.transfer(sumPu);
        highestPu = state.transfer(highestPu);
        lowestPu = state.transfer(lowestPu);
        offsetPu = state.transfer(offsetPu);
    }
}
