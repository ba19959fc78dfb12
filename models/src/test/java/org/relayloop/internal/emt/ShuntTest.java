package org.relayloop.internal.emt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.network.Scenario;
import org.relayloop.internal.network.SeriesImpedance;
import org.relayloop.internal.network.Shunt;
import org.relayloop.internal.network.Source;

class ShuntTest {
    private static final double RATED_V = 7200;
    private static final long STEP_NS = 50_000;
    private static final int CYCLE = 400;
    private static final Network GRID = Bench.network(
            50,
            List.of(new Source("grid", "source", Math.sqrt(3) * RATED_V, 0, SeriesImpedance.uncoupled(0.2, 3e-3))),
            List.of(Bench.breaker("source", "bus")));

    /** Loads and banks across random weighted sums of the phases, linearised about any currents at all. */
    private static Shunt drawn(Random random) {
        Phasor[] siemens = IntStream.range(0, 9).mapToObj(entry -> Phasor.ZERO).toArray(Phasor[]::new);
        for (int part = 0; part < 5; part++) {
            double[] weights = random.doubles(3, -1, 1).toArray();
            Phasor own = Phasor.polar(0.05 * random.nextDouble(), random.nextDouble(-1.2, 0.5));
            for (int entry = 0; entry < 9; entry++) {
                siemens[entry] = siemens[entry].plus(weights[entry / 3] * weights[entry % 3], own);
            }
        }
        return new Shunt(
                "bus",
                RATED_V,
                List.of(siemens),
                IntStream.range(0, 3)
                        .mapToObj(phase -> Phasor.polar(RATED_V, -2 * Math.PI * phase / 3))
                        .toList(),
                IntStream.range(0, 3)
                        .mapToObj(phase -> Phasor.polar(300 * random.nextDouble(), random.nextDouble(-3, 3)))
                        .toList(),
                0,
                0,
                false);
    }

    /** Steps through a cycle, over which each current must be what the shunt states at the voltages that it has. */
    private static void assertDraws(EmbeddedPlant plant, Shunt shunt) {
        Phasor[] measured = IntStream.range(0, 6).mapToObj(k -> Phasor.ZERO).toArray(Phasor[]::new);
        for (int step = 1; step <= CYCLE; step++) {
            plant.step();
            double angleRad = 2 * Math.PI * step / CYCLE;
            Phasor weight = new Phasor(Math.sin(angleRad), Math.cos(angleRad)).times(Math.sqrt(2) / CYCLE);
            for (int phase = 0; phase < 3; phase++) {
                measured[phase] = measured[phase].plus(plant.busVoltageV("bus", phase), weight);
                measured[3 + phase] = measured[3 + phase].plus(
                        plant.breakerCurrents(0).get(phase).getAsDouble(), weight);
            }
        }
        for (int row = 0; row < 3; row++) {
            Phasor statedA = shunt.drawnA().get(row);
            for (int column = 0; column < 3; column++) {
                Phasor changeV = measured[column].plus(-1, shunt.voltagesV().get(column));
                statedA = statedA.plus(1, shunt.siemens().get(3 * row + column).times(changeV));
            }
            assertThat(measured[3 + row].plus(-1, statedA).abs()).isCloseTo(0, within(0.5));
        }
    }

    @Property(tries = 15, seed = "16")
    void anyUnbalancedShuntDrawsWhatItStatesFromTheStartAndAfterAChange(@ForAll long seed) {
        Random random = new Random(seed);
        Shunt first = drawn(random);
        EmbeddedPlant plant = new EmbeddedPlant(
                new Scenario(GRID, List.of(), STEP_NS, List.of(), List.of()), List.of(first), new Bench(GRID, STEP_NS));
        assertDraws(plant, first);
        Shunt second = drawn(random);
        plant.adjust(0, second);
        IntStream.range(0, 10 * CYCLE).forEach(step -> plant.step());
        assertDraws(plant, second);
    }
}
