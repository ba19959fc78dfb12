package org.relayloop.internal.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.plant.PlantListener;
import org.relayloop.internal.study.DropOut;
import org.relayloop.relay.Relay;

/** A swing node, a line, and a node at which a generator gives just what the loads take, so that nothing flows. */
class DistributionTest {
    private static final double RATED_V = 7200;
    private static final Phasor LINE_OHM = new Phasor(0.5, 1);
    private static final double PHASE_W = 1e6;
    private static final long MS = 1_000_000;
    private static final DropOut USUAL = new DropOut(1.2, Optional.empty(), Optional.empty(), 2000 * MS);

    private final List<String> notes = new ArrayList<>();

    private static List<Phasor> balanced(double voltageV) {
        return IntStream.range(0, 3)
                .mapToObj(phase -> Phasor.polar(voltageV, -2 * Math.PI * phase / 3))
                .toList();
    }

    private static Snapshot.Node node(String name, Snapshot.Role role) {
        return new Snapshot.Node(List.of(name), role, List.of(0, 1, 2), false, false, RATED_V, balanced(RATED_V));
    }

    private static Snapshot snapshot(boolean constantPower, double generatedShare) {
        return snapshot(constantPower, generatedShare, Snapshot.Kind.FOLLOWING);
    }

    private static Snapshot snapshot(boolean constantPower, double generatedShare, Snapshot.Kind kind) {
        List<Snapshot.Leg> legs = IntStream.range(3, 6)
                .mapToObj(terminal -> new Snapshot.Leg(terminal, Snapshot.GROUND))
                .toList();
        List<Phasor> siemens = IntStream.range(0, 36)
                .mapToObj(entry ->
                        LINE_OHM.inverse().times(entry / 6 == entry % 6 ? 1 : entry / 6 % 3 == entry % 3 ? -1 : 0))
                .toList();
        Phasor loadVa = new Phasor(PHASE_W, 0);
        return new Snapshot(
                "",
                List.of(node("head", Snapshot.Role.SWING), node("town", Snapshot.Role.PQ)),
                List.of(new Snapshot.Link("line", "", 0, 1, List.of(0, 1, 2, 3, 4, 5), siemens, List.of(), 0, null)),
                legs.stream()
                        .map(leg -> new Snapshot.Load(
                                leg,
                                RATED_V,
                                loadVa.times(constantPower ? 0 : 1),
                                Phasor.ZERO,
                                loadVa.times(constantPower ? 1 : 0)))
                        .toList(),
                List.of(new Snapshot.Generator(
                        "farm", kind, legs, loadVa.times(3 * generatedShare), 3 * PHASE_W, 0, List.of(), List.of())),
                Phasor.ZERO);
    }

    private Distribution started(Snapshot snapshot, OptionalInt head) {
        Distribution network = new Distribution("F", snapshot, head, USUAL, new PlantListener() {
            @Override
            public void poleOpened(int breaker, int phase, long timeNs, double choppedA) {}

            @Override
            public void faultEnded(int eventNumber, long timeNs) {}

            @Override
            public void noted(long timeNs, String text) {
                notes.add(timeNs / MS + " " + text);
            }
        });
        network.start();
        return network;
    }

    private static Event.BusFault fault(List<Integer> phases, boolean grounded, double resistanceOhm) {
        return new Event.BusFault(0, 0, "town", phases, grounded, resistanceOhm, Optional.empty());
    }

    @Property(tries = 30, seed = "16")
    void aFaultBetweenTwoPhasesDrawsWhatTheTheveninEquivalentGives(
            @ForAll @DoubleRange(min = 0.01, max = 100) double faultOhm) {
        Distribution network = started(snapshot(false, 0), OptionalInt.empty());
        Event.BusFault fault = fault(List.of(1, 2), false, faultOhm);
        network.addFault(fault, 1);
        network.solve(0, true);
        Phasor divider = LINE_OHM.times(PHASE_W / (RATED_V * RATED_V))
                .plus(1, new Phasor(1, 0))
                .inverse();
        double expectedA = Math.sqrt(3)
                * RATED_V
                * divider.abs()
                / (2 * LINE_OHM.times(divider).plus(1, new Phasor(faultOhm, 0)).abs());
        assertThat(network.faultCurrentA(fault, 1).abs()).isCloseTo(expectedA, withinPercentage(1e-3));
        assertThat(network.faultCurrentA(fault, 0).abs()).isZero();
    }

    @Property(tries = 60, seed = "17")
    void constantPowerHoldsInAMildSagAndIsAnImpedanceInADeepOne(
            @ForAll @DoubleRange(min = 0, max = 1.1) double headPu) {
        Distribution network = started(snapshot(true, 0), OptionalInt.of(0));
        network.holdHead(balanced(headPu * RATED_V), true);
        network.solve(0, true);
        double townPu = network.voltageV(1, 0).abs() / RATED_V;
        double takenW = network.voltageV(1, 0)
                .times(network.drawnA().get(0).conjugate())
                .re();
        double impedanceW = townPu * townPu * PHASE_W;
        assertThat(takenW)
                .isBetween((townPu >= 0.7 ? PHASE_W : impedanceW) - 5, (townPu <= 0.4 ? impedanceW : PHASE_W) + 5);
        assertThat(network.doubts(0)).isEmpty();
    }

    @Property(tries = 60, seed = "18")
    void anInverterKeepsItsPowerUpToItsCurrentLimit(@ForAll @DoubleRange(min = 0, max = 1.1) double headPu) {
        Distribution network = started(snapshot(false, 1), OptionalInt.of(0));
        network.holdHead(balanced(headPu * RATED_V), true);
        network.solve(0, true);
        Phasor townV = network.voltageV(1, 0);
        Phasor inverterA = townV.times(PHASE_W / (RATED_V * RATED_V))
                .plus(-1, network.drawnA().get(0));
        assertThat(inverterA.abs()).isCloseTo(Math.min(PHASE_W / townV.abs(), 1.2 * PHASE_W / RATED_V), within(0.01));
    }

    @Test
    void anInverterRidesThroughAShortSagAndDropsOutInALongOne() {
        Distribution network = started(snapshot(false, 1), OptionalInt.empty());
        Event.BusFault fault = fault(List.of(0), true, 0.1);
        network.addFault(fault, 1);
        network.solve(100 * MS, true);
        assertThat(network.nextDropOutNs()).isEqualTo(260 * MS);
        network.removeFault(fault);
        network.solve(250 * MS, true);
        network.addFault(fault, 1);
        network.solve(300 * MS, true);
        network.solve(459 * MS, true);
        assertThat(notes).isEmpty();
        network.solve(460 * MS, true);
        assertThat(notes).containsExactly("460 F: farm drops out on undervoltage");
        assertThat(network.result().generationLostW()).isCloseTo(3 * PHASE_W, within(1.0));
    }

    @Test
    void anIslandSettlesWhereItsLoadsTakeWhatIsGenerated() {
        Distribution network = started(snapshot(true, 0.81), OptionalInt.empty());
        network.setClosed("line", false);
        network.solve(100 * MS, true);
        assertThat(network.voltageV(1, 0).abs()).isCloseTo(0.9 * RATED_V, withinPercentage(0.01));
        assertThat(network.result().island().orElseThrow().live()).isTrue();
        network.solve(network.nextDropOutNs(), true);
        assertThat(notes)
                .containsExactly(
                        "100 F has a live island",
                        "2100 F: farm drops out on islanding",
                        "2100 F has no live island any more");
        assertThat(network.voltageV(1, 0).abs()).isZero();
    }

    @Test
    void aGridFormingInverterHoldsAnIslandAndLimitsItsFaultCurrent() {
        Distribution network = started(snapshot(false, 1, Snapshot.Kind.FORMING), OptionalInt.empty());
        network.setClosed("line", false);
        network.solve(100 * MS, true);
        assertThat(network.voltageV(1, 0).abs()).isCloseTo(RATED_V, withinPercentage(0.01));
        assertThat(network.nextDropOutNs()).isEqualTo(Relay.NEVER);
        Event.BusFault fault = fault(List.of(0, 1, 2), true, 0.01);
        network.addFault(fault, 1);
        network.solve(200 * MS, true);
        assertThat(network.faultCurrentA(fault, 0).abs()).isCloseTo(1.2 * PHASE_W / RATED_V, withinPercentage(0.1));
    }

    @Test
    void aCircuitThatIsNotTheSolvedOneIsFoundOut() {
        assertThat(Agreement.mismatch(snapshot(false, 1))).isEmpty();
        assertThat(Agreement.mismatch(snapshot(false, 0.9)).orElseThrow())
                .contains("it draws 0.29", "and 0.000 MW in GridLAB-D");
    }
}
