package org.relayloop.internal.network;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Something that happens to the network at a set time. Parts are named by their place in the network's lists. */
public sealed interface Event {
    long atNs();

    /** Returns its place among the study's events, from 0. */
    int number();

    /** All poles close at once. */
    record Close(long atNs, int number, int breaker) implements Event {}

    /** The contacts part, and each pole interrupts at its next current zero. */
    record Open(long atNs, int number, int breaker) implements Event {}

    /** A short circuit, which lasts until it is cleared. */
    sealed interface Fault extends Event {
        /** Returns the bus or the transformer at which it is. */
        String place();

        double resistanceOhm();

        /** Returns what an arc in each path takes against its current, or 0 for a metallic fault. */
        double arcVoltageV();
    }

    /**
     * Joins each of some phases to a common point, each through the resistance.
     *
     * @param phases from 0 for A
     * @param inside whether it is within the zone of the transformer on its bus, where the study says
     */
    record BusFault(
            long atNs,
            int number,
            String place,
            List<Integer> phases,
            boolean grounded,
            double resistanceOhm,
            Optional<Boolean> inside,
            double arcVoltageV)
            implements Fault {
        /** Makes a metallic one. */
        public BusFault(
                long atNs,
                int number,
                String place,
                List<Integer> phases,
                boolean grounded,
                double resistanceOhm,
                Optional<Boolean> inside) {
            this(atNs, number, place, phases, grounded, resistanceOhm, inside, 0);
        }
    }

    /**
     * Joins a tap of a winding to another tap of it, or to ground.
     *
     * @param from the share of the turns between the tap and the neutral end
     * @param to likewise, or nothing for ground
     */
    record WindingFault(
            long atNs,
            int number,
            String place,
            int side,
            int phase,
            double from,
            OptionalDouble to,
            double resistanceOhm,
            double arcVoltageV)
            implements Fault {}

    /** Each path of every fault at a bus or in a transformer goes out at its next current zero. */
    record Clear(long atNs, int number, String place) implements Event {}

    /** One winding's leakage and resistance become multiples of those that it began with. */
    record Deformation(
            long atNs, int number, int transformer, int side, int phase, double leakageFactor, double resistanceFactor)
            implements Event {}

    /** The turns of one side's three windings become a multiple of those that it began with. */
    record TapChange(long atNs, int number, int transformer, int side, double turnsFactor) implements Event {}

    /** A source takes new values. Its phase runs on through a change of frequency. */
    record SourceChange(
            long atNs,
            int number,
            int source,
            OptionalDouble voltageV,
            OptionalDouble angleRad,
            OptionalDouble frequencyHz)
            implements Event {}

    /** Phase A has this share of the fundamental's peak times sin(order (wt + angle)). The other phases are alike. */
    record Harmonic(int order, double share) {}

    /**
     * A source takes a new direct voltage in all its phases, or new harmonics.
     *
     * @param harmonics in rising order
     */
    record SourceDistortion(
            long atNs, int number, int source, OptionalDouble directV, Optional<List<Harmonic>> harmonics)
            implements Event {}
}
