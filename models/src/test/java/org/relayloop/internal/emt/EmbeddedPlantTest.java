package org.relayloop.internal.emt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayloop.internal.network.Breaker;
import org.relayloop.internal.network.BreakerTrouble;
import org.relayloop.internal.network.Capacitor;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.network.Scenario;
import org.relayloop.internal.network.SeriesImpedance;
import org.relayloop.internal.network.Source;
import org.relayloop.internal.network.Wiring;
import org.relayloop.internal.plant.PlantListener;

/** The solver against closed forms, on a source behind R and L, a breaker and a bus: source -- CB -- bus. */
class EmbeddedPlantTest implements PlantListener {
    private static final double OMEGA = 2 * Math.PI * 50;
    private static final double PEAK_V = 20e3 * Math.sqrt(2.0 / 3);
    private static final double OHM = 0.2;
    private static final double HENRY = 0.01;
    private static final long STEP_NS = 50_000;

    private final Map<Integer, Long> openedNs = new HashMap<>();
    private final List<Long> faultEndsNs = new ArrayList<>();
    private EmbeddedPlant plant;
    private double timeS;

    @Override
    public void poleOpened(int breaker, int phase, long timeNs, double choppedA) {
        openedNs.put(phase, timeNs);
    }

    @Override
    public void faultEnded(int eventNumber, long timeNs) {
        faultEndsNs.add(timeNs);
    }

    private void start(long stepNs, boolean closed, List<Capacitor> capacitors, Event... events) {
        Network network = Bench.network(
                50,
                List.of(new Source("grid", "source", 20e3, 0, SeriesImpedance.uncoupled(OHM, HENRY))),
                capacitors,
                List.of(new Breaker("CB", "source", "bus", closed, 20_000_000, 1, BreakerTrouble.NONE)));
        plant = new EmbeddedPlant(
                new Scenario(network, List.of(events), stepNs, List.of("source", "bus"), List.of()), this);
        timeS = 0;
    }

    private static Event groundFault(long atNs) {
        return new Event.BusFault(atNs, 0, "bus", List.of(0), true, 0, Optional.empty());
    }

    private double read(String name) {
        return plant.traces().stream()
                .filter(trace -> trace.name().equals(name))
                .findAny()
                .orElseThrow()
                .value()
                .getAsDouble();
    }

    private double worstError(String name, long stepNs, int steps, DoubleUnaryOperator closedForm) {
        double worst = 0;
        for (int n = 0; n < steps; n++) {
            plant.step();
            timeS += stepNs * 1e-9;
            worst = Math.max(worst, Math.abs(read(name) - closedForm.applyAsDouble(timeS)));
        }
        return worst;
    }

    private static double faultA(double timeS, double fromS) {
        double ohm = OHM + 2 * Branch.LEAST_OHM;
        double lag = Math.atan2(OMEGA * HENRY, ohm);
        double offset = Math.sin(OMEGA * fromS - lag) * Math.exp((fromS - timeS) * ohm / HENRY);
        return timeS <= fromS ? 0 : PEAK_V / Math.hypot(ohm, OMEGA * HENRY) * (Math.sin(OMEGA * timeS - lag) - offset);
    }

    private static double firstZeroS(double afterS, double faultS) {
        double zeroS = afterS;
        while (faultA(zeroS, faultS) * faultA(afterS, faultS) > 0) {
            zeroS += 1e-7;
        }
        return zeroS;
    }

    @Property(tries = 25, seed = "1")
    void aFaultBetweenStepsGivesTheOffsetCurrent(@ForAll @IntRange(max = 20_000_000) int atNs) {
        start(STEP_NS, true, List.of(), groundFault(atNs));
        assertThat(worstError("CB.ia", STEP_NS, 1200, t -> faultA(t, atNs * 1e-9)))
                .isLessThan(1e-4 * 5000);
    }

    @Test
    void theErrorFallsWithTheSquareOfTheStep() {
        start(400_000, true, List.of(), groundFault(0));
        double coarse = worstError("CB.ia", 400_000, 100, t -> faultA(t, 0));
        start(200_000, true, List.of(), groundFault(0));
        assertThat(coarse / worstError("CB.ia", 200_000, 200, t -> faultA(t, 0)))
                .isBetween(3.5, 6.0);
    }

    @Property(tries = 15, seed = "2")
    void aPoleOpensAtItsFirstZeroAfterTheOpeningTimeAndNothingRings(
            @ForAll @IntRange(min = 1_000_000, max = 30_000_000) int tripNs) {
        start(STEP_NS, true, List.of(), groundFault(0));
        openedNs.clear();
        plant.setTrip(0, true, tripNs);
        while (plant.conducts(0)) {
            assertThat(timeS).isLessThan(0.1);
            plant.step();
            timeS += STEP_NS * 1e-9;
        }
        assertThat(openedNs.get(0) * 1e-9).isCloseTo(firstZeroS(tripNs * 1e-9 + 0.02, 0), within(1e-6));
        assertThat(openedNs.get(1)).as("a pole with no current").isEqualTo(tripNs + 20_000_000L);
        assertThat(worstError("source.va", STEP_NS, 200, t -> PEAK_V * Math.sin(OMEGA * t)))
                .isLessThan(1e-5 * PEAK_V);
    }

    @Test
    void aFaultClearsAtItsCurrentZero() {
        start(STEP_NS, true, List.of(), groundFault(0), new Event.Clear(25_000_000, 1, "bus"));
        double zeroS = firstZeroS(0.025, 0);
        assertThat(worstError("CB.ia", STEP_NS, 1200, t -> t < zeroS ? faultA(t, 0) : 0))
                .isLessThan(0.5);
        assertThat(faultEndsNs)
                .singleElement()
                .satisfies(ns -> assertThat(ns * 1e-9).isCloseTo(zeroS, within(1e-6)));
    }

    @ParameterizedTest
    @CsvSource({"GROUNDED_STAR, 30e-6", "STAR, 30e-6", "DELTA, 10e-6"})
    void aCapacitorRingsAsItsSeriesCircuitDoes(Wiring wiring, double farad) {
        start(10_000, false, List.of(new Capacitor("bank", "bus", wiring, farad)), new Event.Close(0, 0, 0));
        double reactance = OMEGA * HENRY - 1 / (OMEGA * 30e-6);
        double peakV = PEAK_V / Math.hypot(OHM, reactance) / (OMEGA * 30e-6);
        double lag = Math.atan2(reactance, OHM) + Math.PI / 2;
        double damping = OHM / (2 * HENRY);
        double natural = Math.sqrt(1 / (HENRY * 30e-6) - damping * damping);
        double ofCos = peakV * Math.sin(lag);
        double ofSin = (damping * ofCos - peakV * OMEGA * Math.cos(lag)) / natural;
        assertThat(worstError(
                        "bus.va",
                        10_000,
                        3000,
                        t -> peakV * Math.sin(OMEGA * t - lag)
                                + Math.exp(-damping * t)
                                        * (ofCos * Math.cos(natural * t) + ofSin * Math.sin(natural * t))))
                .isLessThan(1e-3 * PEAK_V);
    }

    @Test
    void aSwitchedOffCapacitorKeepsItsCharge() {
        start(
                STEP_NS,
                true,
                List.of(new Capacitor("bank", "bus", Wiring.GROUNDED_STAR, 30e-6)),
                new Event.Open(1_000_000, 0, 0));
        IntStream.range(0, 4000).forEach(unused -> plant.step());
        assertThat(read("bus.va")).isCloseTo(PEAK_V / (1 - OMEGA * OMEGA * HENRY * 30e-6), withinPercentage(0.01));
    }

    @Test
    void aSourceChangesItsVoltageAngleAndFrequencyWithoutAJumpOfPhase() {
        OptionalDouble none = OptionalDouble.empty();
        start(
                STEP_NS,
                true,
                List.of(),
                new Event.SourceChange(10_010_000, 0, 0, none, none, OptionalDouble.of(52)),
                new Event.SourceChange(90_020_000, 1, 0, OptionalDouble.of(10e3), OptionalDouble.of(0.5), none));
        assertThat(worstError("bus.vb", STEP_NS, 4000, t -> {
                    double phase = OMEGA * t + 2 * Math.PI * 2 * Math.max(0, t - 0.01001) - 2 * Math.PI / 3;
                    return t < 0.09002 ? PEAK_V * Math.sin(phase) : PEAK_V / 2 * Math.sin(phase + 0.5);
                }))
                .isLessThan(1e-4 * PEAK_V);
    }

    @Test
    void aBreakerThatClosesAgainstATripOpensAgain() {
        start(STEP_NS, false, List.of(), new Event.Close(30_000_000, 0, 0));
        plant.setTrip(0, true, 0);
        IntStream.range(0, 1200).forEach(unused -> plant.step());
        assertThat(openedNs).containsEntry(0, 50_000_000L);
    }

    @Test
    void aConditionMetBeforeIsNotFactoredAgain() {
        start(STEP_NS, true, List.of(), groundFault(0), new Event.Clear(5_000_000, 1, "bus"));
        IntStream.range(0, 2000).forEach(unused -> plant.step());
        assertThat(faultEndsNs).hasSize(1);
        assertThat(plant.factorisations()).isEqualTo(2);
    }
}
