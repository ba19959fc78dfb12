package org.relayloop.relay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RelayTest {
    private static final Bench.Waves FAULT = Bench.through(3, 0, 1);
    private static final Bench.Waves QUIET = Bench.through(0, 0, 1);

    private static Bench bench(boolean latch) {
        return new Bench(new RelaySettings(
                CardSettings.of(Bench.YND1, Map.of()), ElementSettings.defaultScheme(Bench.YND1), latch, 1, 0));
    }

    @Test
    void holdsOffUntilItsWindowsAreFull() {
        List<ElementSettings> differential =
                ElementSettings.defaultScheme(Bench.YND1).subList(0, 1);
        Bench bench = new Bench(new RelaySettings(CardSettings.of(Bench.YND1, Map.of()), differential, true, 1, 0))
                .runTo(0.05, FAULT);
        assertThat(bench.relay.tripNs() * 1e-9)
                .isCloseTo(bench.relay.holdOffS(), within(1e-9))
                .isBetween(0.02, 0.025);
    }

    @Test
    void latchesUntilItIsReset() {
        Bench bench = bench(true).runTo(0.05, FAULT).runTo(0.1, QUIET);
        assertThat(bench.relay.trip()).isTrue();
        bench.relay.reset();
        assertThat(bench.runTo(0.11, QUIET).relay.trip()).isFalse();
        assertThat(bench.relay.status(0)).isEqualTo(ElementStatus.IDLE);
        assertThat(bench.runTo(0.2, FAULT).relay.tripNs()).isBetween(110_000_000L, 135_000_000L);
    }

    @Test
    void withNoLatchTheTripStaysUntilTheBreakerIsOpen() {
        Bench bench = bench(false).runTo(0.05, FAULT).runTo(0.1, QUIET);
        assertThat(bench.relay.trip()).isTrue();
        bench.relay.setBreakerClosed(0, false);
        assertThat(bench.runTo(0.101, QUIET).relay.trip()).isFalse();
    }

    @Test
    void externalBlockHoldsANewTripAndNotAStandingOne() {
        Bench bench = bench(true);
        bench.relay.setExternalBlock(true);
        assertThat(bench.runTo(0.05, FAULT).relay.trip()).isFalse();
        assertThat(bench.read("differential.pickup")).isEqualTo(1);
        bench.relay.setExternalBlock(false);
        assertThat(bench.runTo(0.051, FAULT).relay.trip()).isTrue();
        bench.relay.setExternalBlock(true);
        assertThat(bench.runTo(0.06, FAULT).relay.trip()).isTrue();
    }

    @Test
    void anObservingElementTripsNothing() {
        ElementSettings tripping = Bench.element("differential", Bench.YND1, Map.of());
        ElementSettings observing = new ElementSettings(tripping.type(), tripping.settings(), true);
        Bench bench = new Bench(
                        new RelaySettings(CardSettings.of(Bench.YND1, Map.of()), List.of(observing), true, 0, 0))
                .runTo(0.05, FAULT);
        assertThat(bench.read("differential.trip")).isEqualTo(1);
        assertThat(bench.relay.trip()).isFalse();
    }

    @Test
    void refusesBadInputAndStaysAsItWas() {
        Bench bench = bench(true).runTo(0.01, FAULT);
        double[] broken = new double[14];
        broken[4] = Double.NaN;
        assertThatThrownBy(() -> bench.relay.step(20_000_000, broken)).hasMessageContaining("hv.ib is NaN");
        assertThatThrownBy(() -> bench.relay.step(10_000_000, new double[14])).hasMessageContaining("time must rise");
        assertThat(bench.runTo(0.05, FAULT).readAll())
                .isEqualTo(bench(true).runTo(0.05, FAULT).readAll());
    }

    @Property(tries = 30, seed = "5")
    void aRestoredRelayGoesOnBitForBit(@ForAll @IntRange(max = 60_000) int savedAtUs) {
        RelaySettings settings = new RelaySettings(
                CardSettings.of(Bench.YND1, Map.of("noise", 0.01, "jitter", 5e-6, "skew", 1e-5, "current-range", 2.5)),
                List.of(
                        Bench.element("differential", Bench.YND1, Map.of("delay", 0.005)),
                        Bench.element("flux-ratio", Bench.YND1, Map.of())),
                true,
                1,
                7);
        Bench original = new Bench(settings).runTo(savedAtUs * 1e-6, FAULT);
        Bench copy = new Bench(settings).runTo(savedAtUs * 1e-6, QUIET);
        Deque<Object> saved = new ArrayDeque<>();
        original.relay.transfer(state(value -> {
            saved.add(value);
            return value;
        }));
        copy.relay.transfer(state(value -> saved.remove()));
        for (int ms = 61; ms < 70; ms++) {
            assertThat(copy.runTo(ms * 1e-3, FAULT).readAll())
                    .isEqualTo(original.runTo(ms * 1e-3, FAULT).readAll());
        }
        assertThat(copy.relay.status(0)).isEqualTo(original.relay.status(0));
        assertThat(copy.relay.status(1)).isEqualTo(original.relay.status(1));
    }

    private static State state(UnaryOperator<Object> transfer) {
        return new State() {
            @Override
            public long transfer(long value) {
                return (Long) transfer.apply(value);
            }

            @Override
            public String transfer(String value) {
                return (String) transfer.apply(value);
            }
        };
    }
}
