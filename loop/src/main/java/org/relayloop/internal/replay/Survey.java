package org.relayloop.internal.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.plant.Plant;
import org.relayloop.internal.recording.Recording;
import org.relayloop.relay.Nameplate;

/** What a relay's inputs hold in the first cycles of a record. The checks of a replay's premises read this. */
final class Survey {
    /** A minute at 50 Hz. Reading a longer record to its end would cost as much as the replay. */
    static final int MOST_CYCLES = 3000;

    /** Less is no load to check the wiring by, as the exciting current counts. */
    static final double LEAST_LOAD_PU = 0.03;

    private static final int POINTS = 64;
    private static final double STEADY_SHARE = 0.05;

    /** Less than this share of the largest current is what an open side picks up. */
    private static final double CARRYING_SHARE = 3e-4;

    private static final List<Phasor> WEIGHTS = IntStream.range(0, POINTS)
            .mapToObj(k -> Phasor.polar(Math.sqrt(2) / POINTS, -2 * Math.PI * k / POINTS))
            .toList();

    final Nameplate nameplate;

    /** Those that have no gap. */
    final List<Cycle> cycles = new ArrayList<>();

    /** Takes the taps of each input. */
    Survey(Recording recording, Nameplate nameplate, List<List<Tap>> taps) {
        this.nameplate = nameplate;
        long stepNs = Math.round(1e9 / nameplate.frequencyHz() / POINTS);
        long whole = Math.min(MOST_CYCLES, (recording.extent().lastNs() / stepNs + 1) / POINTS);
        double[] inputs = new double[taps.size()];
        double[] ratings = IntStream.range(0, inputs.length)
                .mapToDouble(input -> rated(nameplate, input))
                .toArray();
        double[][] points = new double[inputs.length][POINTS];
        try (RecordPlant plant = new RecordPlant(recording, List.of(taps), nameplate.frequencyHz(), stepNs)) {
            for (int number = 0; number < whole; number++) {
                boolean complete = true;
                for (int k = 0; k < POINTS; k++) {
                    complete &= plant.measuring();
                    plant.measure(0, inputs);
                    for (int input = 0; input < inputs.length; input++) {
                        points[input][k] = inputs[input] / ratings[input];
                    }
                    plant.step();
                }
                if (complete) {
                    cycles.add(cycle(number, points));
                }
            }
        }
    }

    /** Returns an input's rated RMS value. A current's is that at the tap in use, so that a load balances. */
    static double rated(Nameplate nameplate, int input) {
        int side = input / Plant.SIGNALS_PER_SIDE;
        return input % Plant.SIGNALS_PER_SIDE < Cycle.FIRST_CURRENT
                ? nameplate.windings().get(side).voltageV() / Math.sqrt(3)
                : nameplate.ratedCurrentA(side)
                        / (1 + nameplate.windings().get(side).tap());
    }

    private static Cycle cycle(int number, double[][] points) {
        List<Cycle.Wave> waves = Arrays.stream(points).map(Survey::centred).toList();
        List<Cycle.Earth> earths = new ArrayList<>();
        for (int first = 0; first < points.length; first += Plant.SIGNALS_PER_SIDE) {
            int line = first + Cycle.FIRST_CURRENT;
            double[] sum = new double[POINTS];
            Arrays.setAll(sum, k -> points[line][k] + points[line + 1][k] + points[line + 2][k]);
            double[] neutral = points[first + Cycle.NEUTRAL];
            earths.add(
                    new Cycle.Earth(meanProduct(sum, sum), meanProduct(sum, neutral), meanProduct(neutral, neutral)));
        }
        return new Cycle(number, waves, earths);
    }

    /** Describes one input's points, and takes their mean out of them. */
    private static Cycle.Wave centred(double[] points) {
        double mean = Arrays.stream(points).sum() / POINTS;
        Phasor phasor = Phasor.ZERO;
        for (int k = 0; k < POINTS; k++) {
            points[k] -= mean;
            phasor = phasor.plus(points[k], WEIGHTS.get(k));
        }
        return new Cycle.Wave(mean, Math.sqrt(meanProduct(points, points)), phasor);
    }

    private static double meanProduct(double[] one, double[] other) {
        double sum = 0;
        for (int k = 0; k < POINTS; k++) {
            sum += one[k] * other[k];
        }
        return sum / POINTS;
    }

    int sides() {
        return nameplate.windings().size();
    }

    String side(int side) {
        return nameplate.windings().get(side).name();
    }

    int phases() {
        return nameplate.singlePhase() ? 1 : 3;
    }

    boolean hasEveryLineCurrent() {
        return nameplate.has(".*\\.i[abc]");
    }

    /** Returns the second of the first two cycles in which the same sinusoidal current flows on two sides. */
    Optional<Cycle> firstLoad(double leastPu) {
        return IntStream.range(1, cycles.size())
                .filter(k -> loaded(cycles.get(k - 1), leastPu)
                        && loaded(cycles.get(k), leastPu)
                        && same(cycles.get(k - 1), cycles.get(k)))
                .mapToObj(cycles::get)
                .findFirst();
    }

    /** Tells whether what {@link #firstLoad} found flows from the record's start. */
    boolean fromTheStart(Cycle load) {
        return load.number() == cycles.get(1).number();
    }

    boolean loaded(Cycle cycle, double leastPu) {
        return cycle.largestCurrent().size() > leastPu
                && IntStream.range(0, sides())
                                .filter(side -> carries(cycle, side))
                                .count()
                        >= 2;
    }

    boolean carries(Cycle cycle, int side) {
        double leastPu = CARRYING_SHARE * cycle.largestCurrent().size();
        return cycle.currents(side).stream()
                        .filter(wave -> wave.sinusoidal() && wave.size() > leastPu)
                        .count()
                >= Math.min(2, phases());
    }

    private static boolean same(Cycle before, Cycle now) {
        List<Cycle.Wave> earlier = before.currents();
        List<Cycle.Wave> later = now.currents();
        double mostPu = STEADY_SHARE * now.largestCurrent().size();
        return IntStream.range(0, later.size())
                .allMatch(c -> Math.abs(later.get(c).size() - earlier.get(c).size()) < mostPu);
    }

    /** Returns each side's current of one sequence, turned to the HV side. */
    List<Phasor> sequence(Cycle cycle, int sequence) {
        return IntStream.range(0, sides())
                .mapToObj(side -> Cycle.component(
                        Cycle.phasors(cycle.currents(side)),
                        sequence,
                        nameplate.windings().get(side).clock()))
                .toList();
    }

    /** Returns the current that does not leave again, in the positive and the negative sequence. */
    double differencePu(Cycle cycle) {
        return IntStream.of(1, -1)
                .mapToDouble(sequence -> sequence(cycle, sequence).stream()
                        .reduce(Phasor.ZERO, (one, other) -> one.plus(1, other))
                        .abs())
                .sum();
    }
}
