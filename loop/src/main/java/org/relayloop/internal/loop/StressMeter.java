package org.relayloop.internal.loop;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relayloop.internal.network.Transformer;
import org.relayloop.internal.plant.Plant;

/** Adds up the peak and the I²t of each line current of one transformer. */
final class StressMeter {
    private final Transformer transformer;
    private final double[] inputs;
    private final double[] peaksA;

    // Sums of squares by input: those of the steps since a fault last burnt, and those while one did.
    private final double[] open;
    private final double[] faulted;

    /** Takes the array in which the transformer's present values stand. */
    StressMeter(Transformer transformer, double[] inputs) {
        this.transformer = transformer;
        this.inputs = inputs;
        peaksA = new double[inputs.length];
        open = new double[inputs.length];
        faulted = new double[inputs.length];
    }

    /** Adds a step. Where a fault begins in it, the steps before are forgotten. */
    void add(boolean burns, boolean begins) {
        for (int first = Plant.FIRST_CURRENT; first < inputs.length; first += Plant.SIGNALS_PER_SIDE) {
            for (int k = first; k < first + 3; k++) {
                if (Math.abs(inputs[k]) > peaksA[k]) {
                    peaksA[k] = Math.abs(inputs[k]);
                }
                open[k] = (begins ? 0 : open[k]) + inputs[k] * inputs[k];
                if (burns) {
                    faulted[k] += open[k];
                    open[k] = 0;
                }
            }
        }
    }

    /** Returns each side's worst phase: while faults burnt, or also from then to the end. */
    Stream<Costs.OfSide> sides(double stepS, boolean toTheEnd) {
        return IntStream.range(0, transformer.sides().size()).mapToObj(side -> {
            int first = side * Plant.SIGNALS_PER_SIDE + Plant.FIRST_CURRENT;
            return new Costs.OfSide(
                    transformer.name(),
                    transformer.sides().get(side).name(),
                    Arrays.stream(peaksA, first, first + 3).max().orElseThrow(),
                    stepS
                            * IntStream.range(first, first + 3)
                                    .mapToDouble(k -> faulted[k] + (toTheEnd ? open[k] : 0))
                                    .max()
                                    .orElseThrow());
        });
    }
}
