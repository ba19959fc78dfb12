package org.relayloop.internal.premise;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.relayloop.internal.network.Breaker;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.network.Scenario;
import org.relayloop.internal.network.Transformer;
import org.relayloop.internal.study.Written;

/** Transformers that are in parallel, at the start or after a closing, turn the voltage by the same angle. */
final class PhaseShifts implements Premise {
    private static final int CLOCK_STEPS = 12;
    private static final int DEGREES_PER_STEP = 30;

    private final Scenario scenario;
    private final Written written;

    PhaseShifts(Scenario scenario, Written written) {
        this.scenario = scenario;
        this.written = written;
    }

    @Override
    public Stream<String> beforeRun() {
        if (scenario.network().transformers().size() < 2) {
            return Stream.empty();
        }
        Stream<Network> afterClosings = scenario.events().stream()
                .filter(Event.Close.class::isInstance)
                .map(event -> scenario.networkAt(event.atNs()));
        return Stream.concat(Stream.of(scenario.network()), afterClosings)
                .flatMap(network -> mismatch(network).stream())
                .limit(1);
    }

    /** A bus's lag behind another, in clock steps. */
    private record Lag(String behind, int steps) {}

    private Optional<String> mismatch(Network network) {
        Map<String, Lag> lags = new HashMap<>();
        network.lines().forEach(line -> join(lags, line.from(), line.to(), 0));
        network.breakers().stream()
                .filter(Breaker::closed)
                .forEach(breaker -> join(lags, breaker.from(), breaker.to(), 0));
        for (Transformer transformer : network.transformers()) {
            for (int side = 1; side < transformer.sides().size(); side++) {
                int off = join(
                        lags, transformer.buses().get(0), transformer.buses().get(side), transformer.clock(side));
                if (off != 0) {
                    return Optional.of(written.placeOf("transformers", transformer.name(), "vector-group")
                            .describe(
                                    "the transformer is in parallel with a path of another clock number, so a fault's current circles between them. They differ by "
                                            + DEGREES_PER_STEP * Math.min(off, CLOCK_STEPS - off) + " deg: give its "
                                            + transformer.sides().get(side).name() + " side the clock number "
                                            + Math.floorMod(transformer.clock(side) - off, CLOCK_STEPS)
                                            + ", or keep a breaker of that loop open"));
                }
            }
        }
        return Optional.empty();
    }

    /** Makes one bus lag another, and returns by how much that is more than it already does. */
    private static int join(Map<String, Lag> lags, String leading, String lagging, int steps) {
        Lag one = behindItsRoot(lags, leading);
        Lag other = behindItsRoot(lags, lagging);
        int off = Math.floorMod(one.steps() + steps - other.steps(), CLOCK_STEPS);
        if (one.behind().equals(other.behind())) {
            return off;
        }
        lags.put(other.behind(), new Lag(one.behind(), off));
        return 0;
    }

    private static Lag behindItsRoot(Map<String, Lag> lags, String bus) {
        Lag sum = new Lag(bus, 0);
        for (Lag next = lags.get(bus); next != null; next = lags.get(sum.behind())) {
            sum = new Lag(next.behind(), sum.steps() + next.steps());
        }
        return sum;
    }
}
