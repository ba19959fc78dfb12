package org.relayloop.internal.emt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayloop.internal.network.Capacitor;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Load;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.network.SeriesImpedance;
import org.relayloop.internal.network.Source;
import org.relayloop.internal.network.Wiring;

/** Loads, banks and sources with and without an earth, against closed forms: source -- CB -- bus. */
class EarthingTest {
    private static final double OMEGA = 100 * Math.PI;
    private static final double PHASE_V = 20e3 / Math.sqrt(3);

    private static Network network(Source source, List<Load> loads, List<Capacitor> banks) {
        return Bench.network(50, List.of(source), loads, banks, List.of(Bench.breaker("source", "bus")));
    }

    private static Phasor parallel(Phasor ohm, Phasor siemens) {
        return ohm.inverse().plus(1, siemens).inverse();
    }

    @Property(tries = 40, seed = "21")
    void aGroundFaultDrawsWhatSymmetricalComponentsGive(
            @ForAll boolean sourceGrounded,
            @ForAll boolean loadGrounded,
            @ForAll @DoubleRange(max = 200) double neutralOhm,
            @ForAll @DoubleRange(min = -5, max = 10) double reactiveMvar) {
        Source source = new Source(
                "grid",
                "source",
                20e3,
                0,
                new SeriesImpedance(1, 0.005, 1 + 3 * neutralOhm, 0.005),
                sourceGrounded,
                OptionalDouble.empty());
        Network network = network(
                source,
                List.of(new Load("town", "bus", 20e3, 10e6, 1e6 * reactiveMvar, loadGrounded)),
                List.of(new Capacitor("cable", "bus", Wiring.GROUNDED_STAR, 2e-6)));
        Event.Fault fault = new Event.BusFault(0, 0, "bus", List.of(0), true, 5, Optional.empty());

        Phasor loadS = new Phasor(10e6, -1e6 * reactiveMvar).times(1 / 4e8);
        Phasor cableS = new Phasor(0, OMEGA * 2e-6);
        Phasor sourceOhm = new Phasor(1, OMEGA * 0.005);
        Phasor positiveOhm = parallel(sourceOhm, loadS.plus(1, cableS));
        Phasor zeroOhm = cableS.plus(loadGrounded ? 1 : 0, loadS)
                .plus(sourceGrounded ? 1 : 0, new Phasor(1 + 3 * neutralOhm, OMEGA * 0.005).inverse())
                .inverse();
        double beforeV = PHASE_V * positiveOhm.abs() / sourceOhm.abs();
        double expectedA = 3
                * beforeV
                / zeroOhm.plus(2, positiveOhm).plus(15, new Phasor(1, 0)).abs();

        Bench bench = new Bench(network, 50_000, fault);
        bench.skipTo(0.3);
        assertThat(bench.rmsUntil(0.32, "events.0.ia")).isCloseTo(expectedA, withinPercentage(0.1));
        assertThat(new PhasorNetwork(network, List.of(fault)).faultCurrentA().abs())
                .isCloseTo(expectedA, withinPercentage(0.01));
    }

    /** The first pole to clear sees 2.5 pu half a cycle later, if its side keeps the 1.5 pu that the other two leave it. */
    @ParameterizedTest
    @CsvSource({"STAR, 15e-6", "DELTA, 5e-6"})
    void aFloatingBankKeepsItsChargeToGround(Wiring wiring, double bankF) {
        Source source = new Source("grid", "source", 20e3, 0, SeriesImpedance.uncoupled(0.01, 1e-4));
        Bench bench = new Bench(
                network(source, List.of(), List.of(new Capacitor("bank", "bus", wiring, bankF))),
                10_000,
                new Event.Open(3_000_000, 0, 0));

        double acrossV = bench.until(0.06, () -> Math.abs(bench.read("bus.va") - bench.read("source.va")))
                .max()
                .orElseThrow();
        assertThat(acrossV / (Math.sqrt(2) * PHASE_V)).isCloseTo(2.5, within(0.01));
    }

    @Test
    void aFloatingLoadThatIsSwitchedOffKeepsNoVoltage() {
        Source source = new Source("grid", "source", 20e3, 0, SeriesImpedance.uncoupled(0.1, 1e-3));
        Bench bench = new Bench(
                network(source, List.of(new Load("town", "bus", 20e3, 10e6, 3e6, false)), List.of()),
                50_000,
                new Event.Open(3_000_000, 0, 0));
        bench.skipTo(0.04);
        assertThat(bench.rmsUntil(0.06, "bus.va")).isLessThan(1e-3);
    }
}
