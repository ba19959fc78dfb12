package org.relayloop.internal.premise;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.relayloop.internal.network.Core;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Reach;
import org.relayloop.internal.network.Scenario;
import org.relayloop.internal.network.Transformer;
import org.relayloop.internal.plant.Trace;
import org.relayloop.internal.study.Written;
import org.relayloop.relay.Unit;

/** No core is driven beyond its curve's points, unless the last of them already lie in saturation. */
final class CoreData implements Premise {
    /** Air-core reactances lie below 100 %. A last slope of more than this is still that of iron. */
    private static final double MOST_SATURATED_PU = 2;

    /** So little beyond the last point, the true curve has not left its last slope by much. */
    private static final double MARGIN = 1.03;

    /** A transformer whose curve ends too soon, and the most flux that its legs have had. */
    private static final class Watched {
        final Transformer transformer;
        final DoubleSupplier[] legsVs;
        double peakVs;

        Watched(Transformer transformer, List<Trace> traces) {
            this.transformer = transformer;
            legsVs = traces.stream()
                    .filter(trace -> trace.name().startsWith(transformer.name() + ".flux-"))
                    .map(Trace::value)
                    .toArray(DoubleSupplier[]::new);
        }
    }

    private final Optional<Scenario> scenario;
    private final Written written;
    private final Watched[] watched;

    CoreData(Optional<Scenario> scenario, Written written, Supplier<List<Trace>> traces) {
        this.scenario = scenario;
        this.written = written;
        watched = scenario.stream()
                .flatMap(own -> own.network().transformers().stream())
                .filter(this::endsUnsaturated)
                .map(transformer -> new Watched(transformer, traces.get()))
                .toArray(Watched[]::new);
    }

    private double ratedVs(Transformer transformer) {
        return Math.sqrt(2)
                * transformer.sides().get(0).windingVoltageV()
                / (2 * Math.PI * scenario.orElseThrow().network().frequencyHz());
    }

    private static Core.Point last(Transformer transformer, int fromEnd) {
        List<Core.Point> curve = transformer.core().curve();
        return fromEnd < curve.size() ? curve.get(curve.size() - 1 - fromEnd) : new Core.Point(0, 0);
    }

    private boolean endsUnsaturated(Transformer transformer) {
        double ratedA = Math.sqrt(2)
                * transformer.ratingVa()
                / (3 * transformer.sides().get(0).windingVoltageV());
        double lastH = (last(transformer, 0).fluxVs() - last(transformer, 1).fluxVs())
                / (last(transformer, 0).currentA() - last(transformer, 1).currentA());
        return lastH * ratedA / ratedVs(transformer) > MOST_SATURATED_PU
                && written.states("transformers", transformer.name(), "core", "curve")
                && !written.states("transformers", transformer.name(), "core", "air-core-reactance");
    }

    void watch() {
        for (Watched core : watched) {
            for (DoubleSupplier leg : core.legsVs) {
                core.peakVs = Math.max(core.peakVs, Math.abs(leg.getAsDouble()));
            }
        }
    }

    /** Energising takes the flux up to twice its rated peak. */
    @Override
    public Stream<String> beforeRun() {
        return Arrays.stream(watched)
                .map(core -> core.transformer)
                .filter(transformer ->
                        last(transformer, 0).fluxVs() < 2 * ratedVs(transformer) && isEnergised(transformer))
                .map(transformer -> finding(transformer, "energising it can take the flux far beyond"));
    }

    private boolean isEnergised(Transformer transformer) {
        Scenario own = scenario.orElseThrow();
        String bus = transformer.sides().get(0).bus();
        return !Reach.liveAtStart(own.network()).contains(bus)
                && own.events().stream()
                        .anyMatch(event -> event instanceof Event.Close
                                && Reach.liveAtStart(own.networkAt(event.atNs()))
                                        .contains(bus));
    }

    @Override
    public Stream<String> afterRun(Evidence run) {
        return Arrays.stream(watched)
                .filter(core -> core.peakVs > MARGIN * last(core.transformer, 0).fluxVs())
                .map(core -> finding(
                        core.transformer,
                        "the flux reaches " + Premise.about(core.peakVs / ratedVs(core.transformer), Unit.RATIO)));
    }

    private String finding(Transformer transformer, String beyond) {
        return written.placeOf("transformers", transformer.name(), "core", "curve")
                .describe(
                        "the curve ends before the core saturates, so inrush and exciting current come out far too small. Its last point is at "
                                + Premise.about(last(transformer, 0).fluxVs() / ratedVs(transformer), Unit.RATIO)
                                + " of rated flux, and " + beyond
                                + ": add core.air-core-reactance, or points in saturation");
    }
}
