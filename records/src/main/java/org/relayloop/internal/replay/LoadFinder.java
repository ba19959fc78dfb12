package org.relayloop.internal.replay;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.plant.Plant;
import org.relayloop.relay.Nameplate;

/** Finds the first steady load in a record: two cycles in which the same sinusoidal current flows on two sides. */
final class LoadFinder {
    private static final int LONGEST_SEARCH_CYCLES = 3000;
    private static final int STEADY_CYCLES = 2;
    private static final double LEAST_PU = 0.03;
    private static final double SINUSOIDAL_SHARE = 0.95;
    private static final double STEADY_SHARE = 0.05;

    private final Nameplate nameplate;
    private final int cycleSteps;
    private final double[] inputs;
    private final double[][] cycle;
    private List<Phasor> last = List.of();
    private int filled;
    private int cycles;
    private int steadyCycles;

    LoadFinder(Nameplate nameplate, long stepNs) {
        this.nameplate = nameplate;
        cycleSteps = (int) Math.round(1e9 / nameplate.frequencyHz() / (double) stepNs);
        inputs = new double[nameplate.inputs().size()];
        cycle = new double[3 * nameplate.windings().size()][cycleSteps];
        cycles = nameplate.has(".*\\.i[abc]") && !nameplate.singlePhase() ? 0 : LONGEST_SEARCH_CYCLES;
    }

    boolean searching() {
        return steadyCycles < STEADY_CYCLES && cycles < LONGEST_SEARCH_CYCLES;
    }

    void add(Plant plant, int relay) {
        if (!searching()) {
            return;
        }
        plant.measure(relay, inputs);
        for (int c = 0; c < cycle.length; c++) {
            cycle[c][filled] = inputs[c / 3 * Plant.SIGNALS_PER_SIDE + 3 + c % 3]
                    * (1 + nameplate.windings().get(c / 3).tap())
                    / nameplate.ratedCurrentA(c / 3);
        }
        if (++filled == cycleSteps) {
            filled = 0;
            cycles++;
            judge(Arrays.stream(cycle).map(this::phasor).toList());
        }
    }

    private Phasor phasor(double[] values) {
        Phasor turn = Phasor.polar(1, -2 * Math.PI / cycleSteps);
        Phasor at = new Phasor(Math.sqrt(2) / cycleSteps, 0);
        Phasor sum = Phasor.ZERO;
        for (double value : values) {
            sum = sum.plus(value, at);
            at = at.times(turn);
        }
        return sum;
    }

    private void judge(List<Phasor> now) {
        double largest = now.stream().mapToDouble(Phasor::abs).max().orElseThrow();
        int carrying = 0;
        for (int first = 0; first < cycle.length; first += 3) {
            carrying += IntStream.range(first, first + 3)
                                    .filter(c -> clean(c, now.get(c)))
                                    .count()
                            >= 2
                    ? 1
                    : 0;
        }
        boolean loaded = carrying >= 2 && largest > LEAST_PU;
        boolean same = !last.isEmpty()
                && IntStream.range(0, now.size())
                        .allMatch(c -> Math.abs(now.get(c).abs() - last.get(c).abs()) < STEADY_SHARE * largest);
        steadyCycles = !loaded ? 0 : same ? steadyCycles + 1 : 1;
        last = now;
    }

    private boolean clean(int channel, Phasor phasor) {
        double mean = Arrays.stream(cycle[channel]).average().orElseThrow();
        double variance = Arrays.stream(cycle[channel])
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow();
        return phasor.abs() > 1e-5 && phasor.abs() * phasor.abs() > SINUSOIDAL_SHARE * variance;
    }

    /** Returns three RMS phasors for each side, in per unit. */
    Optional<List<Phasor>> load() {
        return steadyCycles == STEADY_CYCLES ? Optional.of(last) : Optional.empty();
    }
}
