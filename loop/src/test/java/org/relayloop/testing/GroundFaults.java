package org.relayloop.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.relayloop.internal.network.Phasor;

/** Ground faults on systems that are not solidly earthed, in the relay's own signals. */
public final class GroundFaults {
    /** The capacitive currents are 3 w C V, and the resistor's V / R, at the bus's 0.96 to 0.97 pu. */
    public static final String CASES = """
        load-earths-delta      | loads.town.connection=delta | 11.0
        load-earths-delta      | loads.town.connection=star ; transformers.T1.vector-group=Dd0 | 11.0
        load-earths-delta      | loads.town.connection=grounded-star | 2271
        step-up                | sources.gen.neutral-resistance=1200 ohm | 9.85
        step-up                | sources.gen.connection=star ; capacitors.surge={bus: gen, capacitance: 1 uF} | 11.1
        """;

    private GroundFaults() {}

    public static List<String> assignments(String name, String changes) {
        // As a terminal fault, its current is the sum of that side's three and its neutral's.
        String common = "duration=160 ms ; events.0.fault=t1-lv ; transformers.T1.hv={bus: t1-hv, voltage: "
                + (name.equals("step-up") ? 115 : 110) + " kV} ; ";
        return List.of((common + changes).split(" ; ", -1));
    }

    /** Takes the fundamental under a Hann window, because a solver with no damping keeps the capacitance ringing. */
    public static void assertCurrent(Waves waves, double expectedA) {
        int from = waves.indexAt(0.12);
        int steps = waves.indexAt(0.16) - from;
        Phasor sum = Phasor.ZERO;
        for (int k = 0; k < steps; k++) {
            int row = from + k;
            double residualA = Stream.of("a", "b", "c", "n")
                    .mapToDouble(phase -> waves.get("R1.lv.i" + phase)[row])
                    .sum();
            double windowRad = 2 * Math.PI * k / steps;
            sum = sum.plus(residualA * (1 - Math.cos(windowRad)), Phasor.polar(Math.sqrt(2) / steps, 2 * windowRad));
        }
        assertThat(sum.abs()).isCloseTo(expectedA, withinPercentage(1.5));
    }
}
