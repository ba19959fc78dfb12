package org.relayloop.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.relayloop.internal.study.Study;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;

/** A relay with no elements, on seeded random plants. */
@net.jqwik.api.Tag("slow")
class DefaultSchemeTest {
    private static final List<String> GROUPS = List.of("YNd1", "YNd11", "Dyn1", "Dyn11", "YNyn0", "Dd0", "Yd5");

    private static Study plant(SplittableRandom random, String... more) {
        List<String> changes = new ArrayList<>(List.of(
                "transformers.T1.vector-group=" + GROUPS.get(random.nextInt(GROUPS.size())),
                "transformers.T1.impedance=" + random.nextDouble(0.06, 0.18),
                "sources.grid.short-circuit-power=" + random.nextDouble(4e8, 2e10),
                "sources.grid.angle=" + random.nextDouble(6.28)));
        changes.addAll(List.of(more));
        return Repository.study("nameplate-only", changes.toArray(String[]::new));
    }

    @Property(tries = 150, seed = "1")
    void holdsOnInrush(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double most = random.nextDouble(-0.8, 0.8);
        double share = random.nextDouble();
        assertThat(Simulation.trips(plant(
                        random,
                        "breakers.CB1.closed=false",
                        "breakers.CB2.closed=" + random.nextBoolean(),
                        "transformers.T1.core.remanence=[" + most + ", " + -share * most + ", " + (share - 1) * most
                                + "]",
                        "events.0={at: 40 ms, close: CB1}")))
                .isFalse();
    }

    @Property(tries = 150, seed = "2")
    void holdsOnThroughFaultsThatClipTheCard(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String phases = List.of("AG", "BC", "ABG", "ABC").get(random.nextInt(4));
        assertThat(Simulation.trips(plant(
                        random, "events=[{at: 40 ms, fault: lv, phases: " + phases + "}, {at: 120 ms, clear: lv}]")))
                .isFalse();
    }

    /** A fault of hundreds of times rated current stays past the card's range for most of its first cycles. */
    @Property(tries = 100, seed = "3")
    void tripsOnTerminalFaults(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String phases = List.of("BC", "ABG", "ABC").get(random.nextInt(3));
        String fault = "events.0={at: 40 ms, winding-fault: T1, winding: " + (random.nextBoolean() ? "hv" : "lv")
                + ", phase: " + phases.charAt(0) + ", from: 100 %, to: 0 %}";
        assertThat(Simulation.outcome(plant(random, fault)).relays().get(0).tripNs())
                .isBetween(40_000_000L, 100_000_000L);
    }
}
