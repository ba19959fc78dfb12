package org.relayloop.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayloop.internal.network.Side;
import org.relayloop.internal.study.Seeds;
import org.relayloop.internal.study.Study;
import org.relayloop.relay.Relay;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;

class EstimatorTest {
    private static final String BAY = "estimate-full-load";
    private static final String ENERGISE = "events=[{at: 47 ms, close: CB1}]";

    private static Estimates estimates(int which, String... changes) {
        return Simulation.outcome(Repository.study(BAY, changes)).estimates(0).get(which);
    }

    @ParameterizedTest
    @CsvSource({"0.2, 154", "0.35, 184.8", "0.5, 154", "0.65, 150", "0.8, 184.8"})
    void leakageFindsAnySplitWhateverTheNameplateSays(double share, double kilovolts) {
        Estimates found = estimates(
                0,
                "transformers.T1.hv.leakage=" + share * 0.1528,
                "transformers.T1.lv.leakage=" + (1 - share) * 3.118e-3,
                "sources.grid.voltage=" + kilovolts + " kV",
                "relays.R1.nameplate={impedance: 5 %, hv-leakage-share: 90 %}");
        assertThat(found.value("hv")).isCloseTo(share * 0.1528, withinPercentage(0.5));
        assertThat(found.value("lv")).isCloseTo((1 - share) * 3.118e-3, withinPercentage(0.5));
        assertThat(found.value("identifiable")).isOne();
    }

    @Test
    void theNameplatesLeakageMovesNoEstimate() {
        for (int which = 0; which < 2; which++) {
            assertThat(estimates(which, "relays.R1.nameplate={impedance: 4 %, hv-leakage-share: 10 %}")
                            .values())
                    .isEqualTo(estimates(which).values());
        }
    }

    @Test
    void aModernCoreUnderLoadShowsOnlyTheSum() {
        Estimates found = estimates(0, Repository.MODERN_CORE, "relays.R1.cts={hv: {ratio-error: 0.3 %}}");
        assertThat(found.value("identifiable")).isZero();
        assertThat(found.value("total-uncertainty")).isLessThan(0.05 * 0.1528);
        assertThat(found.value("total")).isCloseTo(0.1528, within(found.value("total-uncertainty")));
    }

    @Test
    void anEnergisationWithNoLoadShowsOnlyTheHvWinding() {
        Estimates found =
                estimates(0, "breakers.CB1.closed=false", "loads=null", ENERGISE, "relays.R1.card.noise=0.1 %");
        assertThat(found.value("hv")).isCloseTo(0.0764, withinPercentage(0.5));
        assertThat(found.value("lv")).isNaN();
        assertThat(found.value("identifiable")).isZero();
    }

    @Property(tries = 60, seed = "5")
    void aStandingFaultIsNeverTakenForAnotherLeakage(
            @ForAll @IntRange(min = 1, max = 30) int percent,
            @ForAll boolean modern,
            @ForAll boolean hv,
            @ForAll boolean grounded) {
        Estimates found = estimates(
                0,
                "duration=600 ms",
                "relays.R1.trips=null",
                modern ? Repository.MODERN_CORE : "seed=0",
                "events=[{at: 105 ms, winding-fault: T1, winding: " + (hv ? "hv" : "lv") + ", phase: B, from: "
                        + percent + " %, to: " + (grounded ? "ground" : "0 %") + "}]");
        assertThat(Math.abs(found.value("hv") - 0.0764) > found.value("hv-uncertainty"))
                .as("%s", found.value("hv"))
                .isFalse();
    }

    @org.junit.jupiter.api.Tag("slow")
    @Test
    void theIntervalsCoverTheTruthAsOftenAsTheyClaim() {
        int given = 0;
        int covered = 0;
        int identified = 0;
        for (int number = 0; number < 400; number++) {
            Study study = drawn(Seeds.of(1, number, "coverage"));
            Estimates found = Simulation.outcome(study).estimates(0).get(0);
            identified += (int) found.value("identifiable");
            for (Side side : study.scenario().network().transformers().get(0).sides()) {
                given += Double.isNaN(found.value(side.name())) ? 0 : 1;
                covered += Math.abs(found.value(side.name()) - side.leakageH())
                                <= found.value(side.name() + "-uncertainty")
                        ? 1
                        : 0;
            }
        }
        assertThat(identified).isGreaterThan(40);
        assertThat((double) covered / given).isGreaterThanOrEqualTo(0.95);
    }

    private static Study drawn(Random random) {
        List<String> changes = new ArrayList<>(List.of(
                "duration=300 ms",
                "seed=" + random.nextInt(1000),
                "relays.R1.trips=null",
                "transformers.T1.hv={bus: t1-hv, voltage: 154 kV}",
                "transformers.T1.lv={bus: t1-lv, voltage: 12.7 kV}",
                "transformers.T1.impedance=" + (0.08 + 0.1 * random.nextDouble()),
                "transformers.T1.hv-leakage-share=" + (0.2 + 0.6 * random.nextDouble()),
                "loads.town.power=" + 55e6 * (0.2 + 0.8 * random.nextDouble()),
                "loads.town.power-factor=" + (0.8 + 0.2 * random.nextDouble()),
                "sources.grid.voltage=" + 154e3 * (0.95 + 0.2 * random.nextDouble()),
                "relays.R1.card={samples-per-cycle: " + (32 << random.nextInt(3)) + ", bits: "
                        + (14 + random.nextInt(3)) + ", noise: " + 0.002 * random.nextInt(3) / 2 + ", gain-spread: "
                        + 0.005 * random.nextInt(2) + "}"));
        if (random.nextBoolean()) {
            changes.add("transformers.T1.core.curve=null");
        } else if (random.nextBoolean()) {
            changes.add("transformers.T1.vector-group=YNyn0");
        }
        if (random.nextInt(3) == 0) {
            changes.addAll(List.of(
                    "breakers.CB1.closed=false",
                    "events=[{at: " + (0.04 + random.nextDouble() / 60) + ", close: CB1}]"));
        }
        return Repository.study(BAY, changes.toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource({"YNyn0, 60", "Yy0, 60", "Dyn11, 60", "Dy1, 60", "Dd0, 60", "YNd5, 58.5"})
    void theTCircuitIsWithinOnePercentAtRatedLoad(String group, double hertz) {
        Study study = Repository.study(
                BAY,
                "duration=1 s",
                "events=[{at: 0, source: grid, frequency: " + hertz + "}]",
                "relays.R1.card={rate: 4 kHz}",
                "transformers.T1={rating: 55 MVA, vector-group: " + group
                        + ", impedance: 12 %, load-loss: 250 kW, hv: {bus: t1-hv, voltage: 154 kV}, lv: {bus: t1-lv, voltage: 12.7 kV}}");
        Estimates found = Simulation.outcome(study).estimates(0).get(1);
        Side hv = study.scenario().network().transformers().get(0).sides().get(0);
        for (String leg : List.of("-a", "-b", "-c")) {
            assertThat(found.value("r" + leg)).isCloseTo(hv.resistanceOhm(), withinPercentage(1));
            assertThat(found.value("x" + leg)).isCloseTo(120 * Math.PI * hv.leakageH(), withinPercentage(1));
            assertThat(found.value("rm" + leg))
                    .isCloseTo(
                            1
                                    / study.scenario()
                                            .network()
                                            .transformers()
                                            .get(0)
                                            .core()
                                            .lossSiemens(),
                            within(found.value("rm-uncertainty" + leg)));
        }
        assertThat(found.alarmNs()).isEqualTo(Relay.NEVER);
    }

    @Test
    void theAlarmNamesTheLegThatDriftedAndIgnoresALoadStep() {
        String[] real = {
            "duration=3 s",
            "relays.R1.card={noise: 0.1 %, gain-spread: 0.3 %}",
            "relays.R1.vts={hv.vb: {phase-error: 0.2 deg}}"
        };
        Outcome drifted = Simulation.outcome(Repository.study("winding-drift", real));
        for (Estimates found : drifted.estimates(0)) {
            assertThat(found.alarmNs()).isBetween(400_000_000L, 1_000_000_000L);
            assertThat(found.alarmReason()).contains("leg B");
            assertThat(found.value("drift-b")).isCloseTo(0.015, within(0.003));
        }
        Outcome stepped = Simulation.outcome(Repository.study(
                "winding-drift",
                real[0],
                real[1],
                real[2],
                "events=[{at: 1 s, open: CB3}]",
                "breakers.CB3={from: lv, to: mill}",
                "loads.town.power=15 MW",
                "loads.mill={bus: mill, voltage: 12.7 kV, power: 30 MW, power-factor: 0.7}"));
        assertThat(stepped.estimates(0)).allMatch(found -> found.alarmNs() == Relay.NEVER);
    }

    @Test
    void aRelayThatHasLearntStillTripsOnAFault() {
        Outcome outcome = Simulation.outcome(Repository.study(
                "learnt-parameters", "events.0={at: 400 ms, winding-fault: T1, winding: hv, phase: C, from: 60 %}"));
        assertThat(outcome.relays().get(1).elements().subList(0, 2))
                .allMatch(status -> status.tripNs() > 400_000_000L && status.tripNs() < 405_000_000L);
    }
}
