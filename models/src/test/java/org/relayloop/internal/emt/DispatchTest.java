package org.relayloop.internal.emt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.relayloop.internal.network.Line;
import org.relayloop.internal.network.Load;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.network.SeriesImpedance;
import org.relayloop.internal.network.Source;

/** Sources that are given by their power: grid -- line -- station -- CB -- machines. */
class DispatchTest {
    private static final double OMEGA = 100 * Math.PI;

    private static Source machine(String name, double powerW, double resistanceOhm) {
        return new Source(
                name,
                "machines",
                21e3,
                0,
                SeriesImpedance.uncoupled(resistanceOhm, 0.5 / OMEGA),
                true,
                OptionalDouble.of(powerW));
    }

    private static Network network(double gridRad, double lineOhm, List<Load> loads, Source... machines) {
        Source grid = new Source("grid", "grid", 20e3, gridRad, SeriesImpedance.uncoupled(0, 0.1 / OMEGA));
        return Bench.network(
                50,
                Stream.concat(Stream.of(grid), Stream.of(machines)).toList(),
                List.of(new Line("line", "grid", "station", SeriesImpedance.uncoupled(lineOhm, 1.4 / OMEGA), 0, 0, 1)),
                loads,
                List.of(Bench.breaker("station", "machines")));
    }

    @Property(tries = 30, seed = "31")
    void theAngleIsThatOfThePowerAngleEquation(
            @ForAll @DoubleRange(min = -200, max = 200) double powerMw,
            @ForAll @DoubleRange(min = -3, max = 3) double gridRad) {
        Dispatch dispatch = new Dispatch(network(gridRad, 0, List.of(), machine("gen", 1e6 * powerMw, 0)));
        assertThat(dispatch.shortfall()).isEmpty();
        double loadRad = Math.IEEEremainder(dispatch.sources().get(1).angleRad() - gridRad, 2 * Math.PI);
        assertThat(loadRad).isCloseTo(Math.asin(1e6 * powerMw * 2 / (21e3 * 20e3)), within(1e-4));
    }

    @Test
    void aPowerBeyondTheStabilityLimitIsNamedWithThatLimit() {
        Dispatch.Shortfall shortfall = new Dispatch(network(0, 0, List.of(), machine("gen", 300e6, 0)))
                .shortfall()
                .orElseThrow();
        assertThat(shortfall.source().name()).isEqualTo("gen");
        assertThat(shortfall.mostW()).isCloseTo(21e3 * 20e3 / 2, withinPercentage(0.01));
    }

    @Property(tries = 15, seed = "32")
    void twoMachinesGiveTheirPowersInTheTransientSolver(
            @ForAll @DoubleRange(min = -30, max = 70) double oneMw,
            @ForAll @DoubleRange(min = -30, max = 70) double otherMw) {
        Network network = network(
                1,
                0.2,
                List.of(new Load("town", "station", 20e3, 40e6, 10e6, false)),
                machine("one", 1e6 * oneMw, 0.02),
                machine("other", 1e6 * otherMw, 0.05));
        network = network.with(Source.class, new Dispatch(network).sources());
        assertThat(LoadFlow.of(network).sources().get(2).powerVa().re()).isCloseTo(1e6 * otherMw, within(10.0));
        Bench bench = new Bench(network, 50_000);
        double outW = bench.until(
                        0.02,
                        () -> Stream.of("a", "b", "c")
                                .mapToDouble(phase -> -bench.read("machines.v" + phase) * bench.read("CB.i" + phase))
                                .sum())
                .average()
                .orElseThrow();
        assertThat(outW).isCloseTo(1e6 * (oneMw + otherMw), within(20e3));
    }
}
