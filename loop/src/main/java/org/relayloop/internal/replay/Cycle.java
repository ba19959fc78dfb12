package org.relayloop.internal.replay;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.plant.Plant;

/**
 * One rated cycle of a relay's inputs, in per unit of their rated RMS values.
 *
 * @param number counts from 0 at the record's start
 * @param waves one for each input
 * @param earths one for each side
 */
record Cycle(int number, List<Wave> waves, List<Earth> earths) {
    static final int FIRST_CURRENT = 3;
    static final int NEUTRAL = 6;

    /** Where the fundamental has this share of the power, the distortion is under 23 %. */
    private static final double SINUSOIDAL_SHARE = 0.95;

    /**
     * One input.
     *
     * @param rms about the mean
     */
    record Wave(double mean, double rms, Phasor phasor) {
        double size() {
            return phasor.abs();
        }

        /** Returns the RMS value of all but the mean and the fundamental. */
        double distortion() {
            return Math.sqrt(Math.max(0, rms * rms - size() * size()));
        }

        boolean sinusoidal() {
            return size() * size() > SINUSOIDAL_SHARE * rms * rms;
        }
    }

    /** The mean products of the sum of a side's line currents and its neutral current, each about its mean. */
    record Earth(double sumSquare, double product, double neutralSquare) {}

    int sides() {
        return earths.size();
    }

    List<Wave> voltages(int side) {
        return waves.subList(side * Plant.SIGNALS_PER_SIDE, side * Plant.SIGNALS_PER_SIDE + FIRST_CURRENT);
    }

    List<Wave> currents(int side) {
        return waves.subList(side * Plant.SIGNALS_PER_SIDE + FIRST_CURRENT, side * Plant.SIGNALS_PER_SIDE + NEUTRAL);
    }

    /** Returns the line currents of every side. */
    List<Wave> currents() {
        return IntStream.range(0, sides())
                .boxed()
                .flatMap(side -> currents(side).stream())
                .toList();
    }

    /** Returns the line current with the largest RMS value. */
    Wave largestCurrent() {
        return Collections.max(currents(), Comparator.comparingDouble(Wave::rms));
    }

    /** Returns the size of a side's largest line current. */
    double currentPu(int side) {
        return currents(side).stream().mapToDouble(Wave::size).max().orElseThrow();
    }

    static List<Phasor> phasors(List<Wave> some) {
        return some.stream().map(Wave::phasor).toList();
    }

    /** Returns the positive (1), negative (-1) or zero sequence, turned to the HV side. */
    static Phasor component(List<Phasor> three, int sequence, int clock) {
        Phasor sum = Phasor.ZERO;
        for (int phase = 0; phase < 3; phase++) {
            sum = sum.plus(
                    1, three.get(phase).times(Phasor.polar(1.0 / 3, sequence * (4 * phase + clock) * Math.PI / 6)));
        }
        return sum;
    }
}
