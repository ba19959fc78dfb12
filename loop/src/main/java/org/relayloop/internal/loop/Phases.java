package org.relayloop.internal.loop;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Names phases. */
public final class Phases {
    private Phases() {}

    /** Turns bit 0 for phase A to bit 2 for phase C into letters, such as AC. */
    public static String letters(int bits) {
        return IntStream.range(0, 3)
                .filter(phase -> (bits >> phase & 1) != 0)
                .mapToObj(phase -> "ABC".substring(phase, phase + 1))
                .collect(Collectors.joining());
    }
}
