package org.relayloop.internal.study;

import java.util.Random;

/** Gives each case its own random numbers. */
public final class Seeds {
    private Seeds() {}

    /** Neighbouring seeds give java.util.Random nearly the same first number, so they are stirred first. */
    public static Random of(long seed, int caseNumber, String purpose) {
        long z = (seed * 0x9e3779b97f4a7c15L + caseNumber) * 0xd1342543de82ef95L + purpose.hashCode();
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return new Random(z ^ (z >>> 31));
    }
}
