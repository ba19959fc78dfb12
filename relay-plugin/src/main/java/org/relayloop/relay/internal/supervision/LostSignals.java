package org.relayloop.relay.internal.supervision;

import java.util.List;
import java.util.stream.IntStream;
import org.relayloop.relay.Channel;
import org.relayloop.relay.Measured;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Point;
import org.relayloop.relay.Sample;
import org.relayloop.relay.State;
import org.relayloop.relay.internal.ct.LegDifferences;
import org.relayloop.relay.internal.ct.LineCts;
import org.relayloop.relay.internal.dsp.Timer;
import org.relayloop.relay.internal.winding.VoltageSides;

/** Finds a signal that falls to nothing while the others go on as a cycle before. No fault does that. */
final class LostSignals {
    /** A lost signal reads less than this, with the card's noise. */
    static final double NOTHING_PU = 0.02;

    /** A signal must have been three times that for its loss to be seen. */
    static final double NOTICEABLE_PU = 0.06;

    /** A steady signal repeats itself to within this. */
    private static final double STEADY_PU = 0.05;

    /** The share of a lost signal that the anti-aliasing filter still rings with. */
    private static final double RINGING_SHARE = 0.12;

    /** The share of a lost signal by which the others may change meanwhile. A fault changes them by more. */
    private static final double GOING_ON_SHARE = 0.15;

    /** The share of the largest current by which they may change in the cycle after. */
    private static final double DRIFTING_SHARE = 0.1;

    /** A line's current shows at least this large in another side, whatever the vector group. */
    private static final double PASSING_SHARE = 0.4;

    // A current or a voltage beyond these shows a fault, which explains a voltage at nothing.
    private static final double MOST_LOAD_PU = 1.5;
    private static final double MOST_VOLTAGE_PU = 1.4;

    /** Each side's three voltages, and then each CT set's three currents. */
    private final int channels;

    private final LineCts cts;
    private final SilentCts silentCts;
    private final boolean threePhase;
    private final Timer faultOn;
    private final int firstCurrent;
    private final boolean[] wired;

    /** A VT between two lines loses their difference, and no voltage to ground. */
    private final boolean[] betweenLines;

    private final double[] perUnit;
    private final double[] perPeakA;
    private final double[][] history;
    private final double[] before;

    /** For how many samples each channel has been at nothing since it fell alone, or 0. */
    private final int[] lostSamples;

    private final int[] silentSamples;
    private final int cycleSamples;
    private final Timer changing;
    private final Timer longChange;
    private int newest;
    private int seen;
    private boolean wasExplained;

    boolean voltageLost;

    /** The line CT that is open, counted as in {@link LineCts}. */
    int openCt = LegDifferences.NONE_OPEN;

    /** The largest line current now, in rated peaks. */
    double largestCurrentPu;

    LostSignals(Nameplate nameplate, LineCts cts, LegDifferences legs, double samplesPerCycle) {
        this.cts = cts;
        silentCts = new SilentCts(cts, legs, samplesPerCycle);
        threePhase = !nameplate.singlePhase();
        faultOn = new Timer(samplesPerCycle);
        List<Point> ctSets = nameplate.ctSets();
        firstCurrent = 3 * nameplate.windings().size();
        channels = firstCurrent + 3 * ctSets.size();
        cycleSamples = (int) samplesPerCycle;
        perPeakA = IntStream.range(0, nameplate.windings().size())
                .mapToDouble(side -> 1 / (Math.sqrt(2) * nameplate.ratedCurrentA(side)))
                .toArray();
        perUnit = new double[channels];
        wired = new boolean[channels];
        betweenLines = new boolean[channels];
        List<Channel> inputs = nameplate.channels();
        for (int c = 0; c < channels; c++) {
            Channel input = isVoltage(c)
                    ? inputs.get(nameplate.inputsOf(c / 3, Measured.VOLTAGES, c % 3)[0])
                    : new Channel(ctSets.get((c - firstCurrent) / 3), Measured.CURRENTS, c % 3);
            betweenLines[c] = isVoltage(c) && VoltageSides.onlyBetweenLines(nameplate, c / 3);
            perUnit[c] = 1 / nameplate.ratedPeak(input) / (betweenLines[c] ? Math.sqrt(3) : 1);
            wired[c] =
                    nameplate.uses(input.name()) && !nameplate.missingInputs().contains(input.name());
        }

        history = new double[(int) (samplesPerCycle / SteadyPhasors.LEAST_FREQUENCY_PU) + 3][channels];
        before = new double[channels];
        changing = new Timer(samplesPerCycle);
        longChange = new Timer(samplesPerCycle / 4);
        lostSamples = new int[channels];
        silentSamples = new int[channels];
    }

    private boolean isVoltage(int channel) {
        return channel < firstCurrent;
    }

    private double voltageV(Sample sample, int channel) {
        int side = channel / 3;
        return sample.voltageV(side, channel % 3)
                - (betweenLines[channel] ? sample.voltageV(side, (channel + 1) % 3) : 0);
    }

    void add(Sample sample, double periodSamples, boolean watchCurrents, boolean externalFault) {
        newest = newest + 1 == history.length ? 0 : newest + 1;
        seen = Math.min(seen + 1, history.length);
        double[] now = history[newest];
        int whole = (int) periodSamples;
        double[] later = history[(newest + history.length - whole) % history.length];
        double[] earlier = history[(newest + history.length - whole - 1) % history.length];
        for (int c = 0; c < firstCurrent; c++) {
            now[c] = perUnit[c] * voltageV(sample, c);
        }
        double largestPu = 0;
        for (int set = 0, c = firstCurrent; c < channels; set++) {
            for (int phase = 0; phase < 3; phase++, c++) {
                now[c] = cts.get(3 * set + phase).currentPu();
                largestPu = Math.abs(now[c]) > largestPu ? Math.abs(now[c]) : largestPu;
            }
        }
        largestCurrentPu = largestPu;
        double changePu = 0;
        for (int c = 0; c < channels; c++) {
            before[c] = later[c] + (periodSamples - whole) * (earlier[c] - later[c]);
            changePu = seen > whole + 1 && Math.abs(now[c] - before[c]) > changePu
                    ? Math.abs(now[c] - before[c])
                    : changePu;
        }

        // A cycle into a fault the others repeat themselves again, so only a change that has just begun counts.
        boolean fresh = !longChange.delay(changing.hold(changePu > STEADY_PU * (1 + largestCurrentPu)));
        boolean explained = faultOn.hold(
                largestWindingPu(sample) > MOST_LOAD_PU || largest(now, 0, firstCurrent) > MOST_VOLTAGE_PU);
        voltageLost = false;
        openCt = LegDifferences.NONE_OPEN;
        for (int c = 0; c < channels; c++) {
            boolean comparable = isVoltage(c)
                    || (watchCurrents
                            && !externalFault
                            && fresh
                            && passesThrough(c, now)
                            && !justCrossing(c, later[c] - earlier[c]));
            follow(c, now, seen > whole + 1 && comparable);
            if (isVoltage(c)) {
                // A fault that comes at its voltage's zero takes a moment to draw its current.
                lostSamples[c] = explained && !wasExplained && lostSamples[c] < cycleSamples / 2 ? 0 : lostSamples[c];
                voltageLost |= lostSamples[c] > 0
                        || (wired[c] && !explained && silentSamples[c] == cycleSamples && anotherLives(c));
                continue;
            }
            openCt = lostSamples[c] > 0 ? c - firstCurrent : openCt;
        }
        wasExplained = explained;
        if (watchCurrents && threePhase) {
            int silent = silentCts.find(externalFault, largestCurrentPu);
            openCt = openCt == LegDifferences.NONE_OPEN ? silent : openCt;
        }
    }

    /** Load that passes between two breakers is in no winding. */
    private double largestWindingPu(Sample sample) {
        double largestPu = 0;
        for (int c = 0; largestCurrentPu > MOST_LOAD_PU / 2 && c < firstCurrent; c++) {
            largestPu = Math.max(largestPu, perPeakA[c / 3] * Math.abs(sample.currentA(c / 3, c % 3)));
        }
        return largestPu;
    }

    boolean currentLost() {
        return openCt != LegDifferences.NONE_OPEN || silentCts.anyFell;
    }

    private static double largest(double[] values, int from, int to) {
        double largest = 0;
        for (int c = from; c < to; c++) {
            largest = Math.abs(values[c]) > largest ? Math.abs(values[c]) : largest;
        }
        return largest;
    }

    /** A core's own current comes and goes, but does not leave by another CT set. */
    private boolean passesThrough(int lost, double[] now) {
        double beforePu = Math.abs(before[lost]);
        for (int c = 0; Math.abs(now[lost]) < beforePu / 2 && c < channels; c++) {
            if (!isVoltage(c) && c / 3 != lost / 3 && Math.abs(now[c]) > PASSING_SHARE * beforePu) {
                return true;
            }
        }
        return false;
    }

    /** A live current that crosses zero a little early is at nothing too, but was not so a sample ago. */
    private boolean justCrossing(int c, double slopeBeforePu) {
        double lastPu = history[newest == 0 ? history.length - 1 : newest - 1][c];
        return Math.abs(lastPu) > NOTHING_PU && Math.abs(before[c]) < Math.abs(slopeBeforePu) * cycleSamples / 16;
    }

    private void follow(int c, double[] now, boolean comparable) {
        double size = Math.abs(now[c]);
        silentSamples[c] = size < NOTICEABLE_PU ? Math.min(silentSamples[c] + 1, cycleSamples) : 0;
        if (lostSamples[c] > 0) {
            // The filter rings for a moment.
            boolean back = size
                    > (lostSamples[c] < cycleSamples / 8
                            ? NOTHING_PU + RINGING_SHARE * Math.abs(before[c])
                            : NOTICEABLE_PU);
            // A fault can take a load's current too, and shows in the others a little later.
            back |= !isVoltage(c)
                    && lostSamples[c] < cycleSamples
                    && !othersGoOn(c, now, 2 * NOTICEABLE_PU + DRIFTING_SHARE * largestCurrentPu);
            lostSamples[c] = back ? 0 : Math.min(lostSamples[c] + 1, cycleSamples);
        } else if (comparable
                && Math.abs(before[c]) > NOTICEABLE_PU
                && size < NOTHING_PU + RINGING_SHARE * Math.abs(before[c])
                && othersGoOn(c, now, NOTHING_PU + GOING_ON_SHARE * Math.abs(before[c]))) {
            lostSamples[c] = 1;
        }
    }

    /** All three fuses of a side may go together. Two CTs do not. */
    private boolean othersGoOn(int lost, double[] now, double tolerancePu) {
        for (int c = 0; c < channels; c++) {
            boolean together = c == lost
                    || (isVoltage(lost)
                            && c / 3 == lost / 3
                            && (betweenLines[c] || Math.abs(now[c]) < NOTHING_PU + Math.abs(before[c]) / 4));
            if (!together && Math.abs(now[c] - before[c]) > tolerancePu) {
                return false;
            }
        }
        return true;
    }

    private boolean anotherLives(int silent) {
        for (int c = 0; c < channels; c++) {
            if (c != silent && isVoltage(c) && silentSamples[c] < cycleSamples / 4 && seen > cycleSamples) {
                return true;
            }
        }
        return false;
    }

    void transfer(State state) {
        for (double[] row : history) {
            state.transfer(row);
        }
        state.transfer(lostSamples);
        silentCts.transfer(state);
        state.transfer(silentSamples);
        faultOn.transfer(state);
        changing.transfer(state);
        longChange.transfer(state);
        newest = state.transfer(newest);
        wasExplained = state.transfer(wasExplained);
        seen = state.transfer(seen);
    }
}
