package org.relayloop.internal.study;

import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * What a study expects of a relay's or an element's first trip or block.
 *
 * @param element its place among the relay's elements, or nothing for the relay itself
 * @param afterNs the earliest time, from the first event
 * @param withinNs the latest time, from the first event
 */
public record Expectation(
        int relay, OptionalInt element, Output output, boolean happens, OptionalLong afterNs, OptionalLong withinNs) {
    public enum Output {
        TRIP,
        BLOCK
    }
}
