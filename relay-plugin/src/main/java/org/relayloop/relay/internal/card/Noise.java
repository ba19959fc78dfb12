package org.relayloop.relay.internal.card;

import org.relayloop.relay.State;

/** Seeded random numbers (SplitMix64). The JDK's generators do not give up their state, which a rollback needs. */
final class Noise {
    private long counter;

    /** Streams of one seed are independent, so that turning on jitter does not change the noise. */
    Noise(long seed, int stream) {
        counter = mix(mix(seed) + stream);
    }

    /** Returns a number drawn evenly between -1 and 1. */
    double uniform() {
        counter += 0x9e3779b97f4a7c15L;
        return (mix(counter) >> 11) * 0x1p-52;
    }

    /** Returns a standard normal number, by the polar method. */
    double gaussian() {
        while (true) {
            double x = uniform();
            double y = uniform();
            double square = x * x + y * y;
            if (square < 1 && square > 0) {
                return x * Math.sqrt(-2 * StrictMath.log(square) / square);
            }
        }
    }

    void transfer(State state) {
        counter = state.transfer(counter);
    }

    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
