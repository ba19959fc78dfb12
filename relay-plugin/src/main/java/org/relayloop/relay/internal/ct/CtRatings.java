package org.relayloop.relay.internal.ct;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Point;
import org.relayloop.relay.Sample;
import org.relayloop.relay.State;

/**
 * The current against which each CT set's is judged. A set that is alone on its winding is rated as that is. Sets that
 * share one also carry the load that passes between their breakers, and are rated for at least that.
 */
public final class CtRatings {
    /** A current that has stood for this long is load: back-up protection clears a fault sooner. */
    private static final double STANDING_S = 2;

    /** No bay carries more, so a record that starts in a fault does not pass for load. */
    private static final double MOST_LOAD_A = 5000;

    /** The places in {@link Nameplate#ctSets} of those that share a winding. */
    private final int[] shared;

    private final double[] ratedPeakA;
    private final double[] cyclePeakA;
    private final double[] leastPeakA;
    private final int cycleSamples;
    private final int standingCycles;
    private int samples;
    private int cycles;

    /** One over each set's peak, at its rating or at the load that stands in it. */
    private final double[] perPeakA;

    public CtRatings(Nameplate nameplate, double samplesPerCycle) {
        shared = sharing(nameplate);
        ratedPeakA = nameplate.ctSets().stream()
                .mapToDouble(set -> Math.sqrt(2) * nameplate.ratedCurrentA(set.winding()))
                .toArray();
        perPeakA = Arrays.stream(ratedPeakA).map(peakA -> 1 / peakA).toArray();
        cyclePeakA = new double[ratedPeakA.length];
        leastPeakA = new double[ratedPeakA.length];
        cycleSamples = (int) Math.ceil(samplesPerCycle);
        standingCycles = (int) (STANDING_S * nameplate.frequencyHz());
    }

    /** Returns the places in {@link Nameplate#ctSets} of the sets that share their winding with another. */
    public static int[] sharing(Nameplate nameplate) {
        List<Point> sets = nameplate.ctSets();
        return IntStream.range(0, sets.size())
                .filter(k -> sets.stream()
                                .filter(set -> set.winding() == sets.get(k).winding())
                                .count()
                        > 1)
                .toArray();
    }

    /** Takes a sample, and returns its largest line current, in peaks of its own set's rating. */
    public double largestPu(Sample sample) {
        add(sample);
        double largestPu = 0;
        for (int c = 0; c < 3 * perPeakA.length; c++) {
            double currentPu = Math.abs(perPeakA[c / 3] * sample.ctCurrentA(c / 3, c % 3));
            largestPu = currentPu > largestPu ? currentPu : largestPu;
        }
        return largestPu;
    }

    /** A rating rises in the first cycle and to a current that has stood, and falls with the current at once. */
    private void add(Sample sample) {
        if (shared.length == 0) {
            return;
        }
        for (int set : shared) {
            for (int phase = 0; phase < 3; phase++) {
                cyclePeakA[set] = Math.max(cyclePeakA[set], Math.abs(sample.ctCurrentA(set, phase)));
            }
            if (cycles == 0) {
                perPeakA[set] = 1 / rating(set, cyclePeakA[set]);
            }
        }
        if (++samples < cycleSamples) {
            return;
        }
        samples = 0;
        boolean anew = cycles == 0 || cycles == standingCycles;
        for (int set : shared) {
            leastPeakA[set] = Math.min(leastPeakA[set], cyclePeakA[set]);
            perPeakA[set] = cycles == standingCycles
                    ? 1 / rating(set, leastPeakA[set])
                    : Math.max(perPeakA[set], 1 / rating(set, cyclePeakA[set]));
            leastPeakA[set] = anew ? cyclePeakA[set] : leastPeakA[set];
            cyclePeakA[set] = 0;
        }
        cycles = anew ? 1 : cycles + 1;
    }

    private double rating(int set, double loadPeakA) {
        return Math.max(ratedPeakA[set], Math.min(loadPeakA, Math.sqrt(2) * MOST_LOAD_A));
    }

    public void transfer(State state) {
        state.transfer(perPeakA);
        state.transfer(cyclePeakA);
        state.transfer(leastPeakA);
        samples = state.transfer(samples);
        cycles = state.transfer(cycles);
    }
}
