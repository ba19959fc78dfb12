package org.relayloop.internal.network;

import java.util.List;

/**
 * A bank of three single-phase units.
 *
 * @param sides the HV side first
 */
public record Transformer(String name, double ratingVa, List<Side> sides, Core core) {
    public Transformer {
        sides = List.copyOf(sides);
    }
}
