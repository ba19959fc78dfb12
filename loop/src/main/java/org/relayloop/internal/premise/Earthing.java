package org.relayloop.internal.premise;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.emt.PhasorNetwork;
import org.relayloop.internal.host.Memo;
import org.relayloop.internal.network.Capacitor;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Line;
import org.relayloop.internal.network.Load;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.network.Reach;
import org.relayloop.internal.network.Scenario;
import org.relayloop.internal.network.SeriesImpedance;
import org.relayloop.internal.network.Side;
import org.relayloop.internal.network.Source;
import org.relayloop.internal.network.Transformer;
import org.relayloop.internal.network.Wiring;
import org.relayloop.internal.study.Written;
import org.relayloop.relay.Connection;
import org.relayloop.relay.Unit;

/**
 * No ground fault depends on a zero-sequence path that the study leaves to a default. Each fault is solved in phasors as
 * the study stands, and again as such a network is more often built.
 */
final class Earthing implements Premise {
    /** A grounded load beside a solidly earthed winding changes a fault by a few percent, which no setting rests on. */
    private static final double TOLERANCE = 0.1;

    /** Less is no more than a transformer's stray capacitance draws. */
    private static final double LEAST_CHANGE_A = 0.5;

    /** Overhead lines and cables have about this many times their positive-sequence impedance in the zero sequence. */
    private static final double USUAL_LINE_RATIO = 3;

    /** Of a three-limb core's path through the air, as the key's own default. */
    private static final double USUAL_THREE_LIMB_PU = 1;

    /** Each fault takes up to five solutions of the whole network. */
    private static final int MOST_FAULTS = 20;

    private static final int MOST_NAMED = 5;
    private static final String ZERO_SEQUENCE_TEST = "zero-sequence-impedance";
    private static final List<String> ZERO_REACTANCE_KEYS = List.of("zero-inductance", "zero-reactance");
    private static final List<String> EARTH_KEYS =
            List.of("connection", "neutral-resistance", "neutral-inductance", "neutral-reactance");

    /** A machine's own zero-sequence impedance is below its positive one. This many times that includes an earthing. */
    private static final double EARTHED_RATIO = 3;

    private record FaultCase(Network network, Event.Fault fault) {}

    private static final Memo<FaultCase, Double> GROUND_CURRENTS_A = new Memo<>(256);

    /** A part that a default has shaped, and the key that would settle it. */
    private record Suspect(String bus, Place place, String fix) {}

    /** Some suspects of one kind, and the network with all of them built otherwise. */
    private record Alternative(List<Suspect> suspects, Network network, String cause, String otherwise) {}

    private final Scenario scenario;
    private final Written written;

    Earthing(Scenario scenario, Written written) {
        this.scenario = scenario;
        this.written = written;
    }

    @Override
    public Stream<String> beforeRun() {
        Map<String, String> byCause = new LinkedHashMap<>();
        for (Event.Fault fault : scenario.faults().stream()
                .filter(Earthing::drawsGroundCurrent)
                .limit(MOST_FAULTS)
                .toList()) {
            Network network = asItIsFed(fault);
            for (Alternative alternative : List.of(
                    unearthed(network), withThreeLimbs(network), withLooserZigzags(network), withUsualLines(network))) {
                if (!alternative.suspects().isEmpty() && !byCause.containsKey(alternative.cause())) {
                    compare(network, fault, alternative)
                            .ifPresent(finding -> byCause.put(alternative.cause(), finding));
                }
            }
        }
        return byCause.values().stream();
    }

    private static boolean drawsGroundCurrent(Event.Fault fault) {
        return fault instanceof Event.BusFault bus
                ? bus.grounded() && bus.phases().size() < 3
                : ((Event.WindingFault) fault).to().isEmpty();
    }

    /** A fault on a dead bus counts from the closing that reaches it. */
    private Network asItIsFed(Event.Fault fault) {
        String bus = scenario.network().busOf(fault);
        return Stream.concat(
                        Stream.of(fault),
                        scenario.events().stream()
                                .filter(event -> event instanceof Event.Close && event.atNs() > fault.atNs()))
                .map(event -> scenario.networkAt(event.atNs()))
                .filter(network -> Reach.liveAtStart(network).contains(bus))
                .findFirst()
                .orElse(scenario.network());
    }

    private Optional<String> compare(Network network, Event.Fault fault, Alternative alternative) {
        double asStatedA = groundCurrentA(network, fault);
        double otherwiseA = groundCurrentA(alternative.network(), fault);
        if (Math.abs(asStatedA - otherwiseA) <= Math.max(LEAST_CHANGE_A, TOLERANCE * Math.max(asStatedA, otherwiseA))) {
            return Optional.empty();
        }
        Set<String> level = Reach.voltageLevel(network, network.busOf(fault));
        List<Suspect> near = alternative.suspects().stream()
                .filter(suspect -> level.contains(suspect.bus()))
                .toList();
        List<Suspect> named = near.isEmpty() ? alternative.suspects() : near;
        String others = named.stream()
                .skip(1)
                .limit(MOST_NAMED)
                .map(suspect -> suspect.place().path())
                .collect(Collectors.joining(", "));
        return Optional.of(named.get(0)
                .place()
                .describe(alternative.cause() + ". The ground fault of events." + fault.number() + " draws "
                        + Premise.about(asStatedA, Unit.AMPERE)
                        + ", and would draw "
                        + (otherwiseA < LEAST_CHANGE_A ? "next to nothing" : Premise.about(otherwiseA, Unit.AMPERE))
                        + " " + alternative.otherwise() + ": " + named.get(0).fix()
                        + (others.isEmpty()
                                ? ""
                                : ". Likewise " + others + (named.size() > MOST_NAMED + 1 ? " and more" : ""))));
    }

    private static double groundCurrentA(Network network, Event.Fault fault) {
        return GROUND_CURRENTS_A.get(
                new FaultCase(network, timeless(fault)),
                key -> new PhasorNetwork(network, List.of(key.fault()))
                        .faultCurrentA()
                        .abs());
    }

    /** The cases of a sweep often differ only in when. */
    private static Event.Fault timeless(Event.Fault fault) {
        if (fault instanceof Event.WindingFault inside) {
            return new Event.WindingFault(
                    0,
                    0,
                    inside.place(),
                    inside.side(),
                    inside.phase(),
                    inside.from(),
                    inside.to(),
                    inside.resistanceOhm(),
                    0);
        }
        Event.BusFault bus = (Event.BusFault) fault;
        return new Event.BusFault(0, 0, bus.place(), bus.phases(), true, bus.resistanceOhm(), Optional.empty());
    }

    private Alternative unearthed(Network network) {
        List<Suspect> suspects = new ArrayList<>();
        String stateIt = "write 'connection: delta', or 'connection: grounded-star' if it is one";
        List<Source> sources = replaced(
                network.sources(),
                source -> !statesItsEarth(source, network) && earthsALowerLevel(source, network),
                source -> {
                    suspects.add(
                            new Suspect(
                                    source.bus(),
                                    written.placeOf("sources", source.name(), "connection"),
                                    "give it a neutral-resistance or 'connection: star', or 'connection: grounded-star' if it is one"));
                    return source.ungrounded();
                });
        List<Load> loads = replaced(
                network.loads(),
                load -> load.connected() && !written.states("loads", load.name(), "connection"),
                load -> {
                    suspects.add(
                            written.states("loads", load.name())
                                    ? new Suspect(
                                            load.bus(), written.placeOf("loads", load.name(), "connection"), stateIt)
                                    : new Suspect(
                                            load.bus(),
                                            written.placeOf("feeders", load.name()),
                                            "its model has loads from phase to ground. If it has three wires, give them the phases ABCD"));
                    return load.ungrounded();
                });
        // A plain capacitance is that of a cable or a bushing, which does go to ground.
        List<Capacitor> banks = replaced(
                network.capacitors(),
                bank -> written.states("capacitors", bank.name(), "reactive-power")
                        && !written.states("capacitors", bank.name(), "connection"),
                bank -> {
                    suspects.add(
                            new Suspect(bank.bus(), written.placeOf("capacitors", bank.name(), "connection"), stateIt));
                    return bank.ungrounded();
                });
        return new Alternative(
                suspects,
                network.with(Source.class, sources).with(Load.class, loads).with(Capacitor.class, banks),
                "by default this part is a grounded star, and so earths the system",
                "without that earth");
    }

    private boolean statesItsEarth(Source source, Network network) {
        double radPerS = 2 * Math.PI * network.frequencyHz();
        SeriesImpedance own = source.impedance();
        return written.statesAny(EARTH_KEYS, "sources", source.name())
                || Math.hypot(own.zeroResistanceOhm(), radPerS * own.zeroInductanceH())
                        > EARTHED_RATIO * Math.hypot(own.resistanceOhm(), radPerS * own.inductanceH());
    }

    /**
     * A grid is earthed somewhere. A generator or an infeed below a transformer that gives no solid earth seldom is, and
     * nobody puts an earthing transformer beside a solid earth.
     */
    private static boolean earthsALowerLevel(Source source, Network network) {
        Set<String> level = Reach.voltageLevel(network.withClosed(breaker -> true), source.bus());
        if (network.transformers().stream()
                .anyMatch(each -> each.earthing() && level.contains(each.buses().get(0)))) {
            return true;
        }
        List<Side> lower = network.transformers().stream()
                .flatMap(transformer -> transformer.sides().stream().skip(1))
                .filter(side -> level.contains(side.bus()))
                .toList();
        return !lower.isEmpty()
                && lower.stream()
                        .noneMatch(side -> side.wiring() == Wiring.GROUNDED_STAR
                                && side.neutralResistanceOhm() + side.neutralInductanceH() == 0);
    }

    private Alternative withThreeLimbs(Network network) {
        List<Suspect> suspects = new ArrayList<>();
        List<Transformer> transformers = replaced(
                network.transformers(),
                transformer -> !transformer.singlePhase()
                        && !transformer.earthing()
                        && transformer.core().zeroSequenceH() == 0
                        && transformer.sides().stream().noneMatch(side -> side.wiring() == Wiring.DELTA)
                        && !written.states("transformers", transformer.name(), "core", "type"),
                transformer -> {
                    Side hv = transformer.sides().get(0);
                    suspects.add(new Suspect(
                            hv.bus(),
                            written.placeOf("transformers", transformer.name(), "core", "type"),
                            "write three-limb, or bank if it is one or has five limbs"));
                    double zeroH = USUAL_THREE_LIMB_PU
                            * hv.voltageV()
                            * hv.voltageV()
                            / transformer.ratingVa()
                            / (2 * Math.PI * network.frequencyHz());
                    return transformer.with(transformer.core().withZeroSequence(zeroH));
                });
        return new Alternative(
                suspects,
                network.with(Transformer.class, transformers),
                "by default the legs are independent, and with no delta that sets the zero sequence",
                "with a three-limb core");
    }

    /** A zigzag's zero-sequence impedance is that between its two halves, which the impedance from HV to LV does not tell. */
    private Alternative withLooserZigzags(Network network) {
        List<Suspect> suspects = new ArrayList<>();
        List<Transformer> transformers = replaced(
                network.transformers(),
                transformer -> written.states("transformers", transformer.name(), "impedance")
                        && !written.states("transformers", transformer.name(), ZERO_SEQUENCE_TEST)
                        && transformer.sides().stream()
                                .anyMatch(side -> side.connection() == Connection.GROUNDED_ZIGZAG),
                transformer -> {
                    transformer.sides().stream()
                            .filter(side -> side.connection() == Connection.GROUNDED_ZIGZAG)
                            .limit(1)
                            .forEach(side -> suspects.add(new Suspect(
                                    side.bus(),
                                    written.placeOf("transformers", transformer.name(), ZERO_SEQUENCE_TEST),
                                    "give it from the test report")));
                    return transformer.with(replaced(
                            transformer.windings(),
                            winding -> winding.connection().zigzag(),
                            winding -> winding.withLeakage(
                                    winding.leakageH(), 2 * winding.zeroSequenceExtraH() + winding.leakageH())));
                });
        return new Alternative(
                suspects,
                network.with(Transformer.class, transformers),
                "by default a zigzag's zero-sequence impedance is a tenth of impedance",
                "with twice that");
    }

    /** A whole line's impedance may be a reactor's, whose sequences are alike. One given by the kilometre is not. */
    private Alternative withUsualLines(Network network) {
        List<Suspect> suspects = new ArrayList<>();
        List<Line> lines = replaced(
                network.lines(),
                line -> written.states("lines", line.name(), "per-km")
                        && !written.statesAny(ZERO_REACTANCE_KEYS, "lines", line.name(), "per-km"),
                line -> {
                    suspects.add(new Suspect(
                            line.from(),
                            written.placeOf("lines", line.name(), "per-km", "zero-reactance"),
                            "give zero-resistance and zero-reactance"));
                    SeriesImpedance own = line.impedance();
                    return new Line(
                            line.name(),
                            line.from(),
                            line.to(),
                            new SeriesImpedance(
                                    own.resistanceOhm(),
                                    own.inductanceH(),
                                    USUAL_LINE_RATIO * own.resistanceOhm(),
                                    USUAL_LINE_RATIO * own.inductanceH()),
                            line.capacitanceF(),
                            line.zeroCapacitanceF(),
                            line.sections());
                });
        return new Alternative(
                suspects,
                network.with(Line.class, lines),
                "by default the line's zero-sequence impedance is no more than its positive one",
                "with the usual three times that");
    }

    private static <T> List<T> replaced(List<T> parts, Predicate<T> suspect, UnaryOperator<T> otherwise) {
        List<T> result = new ArrayList<>(parts);
        result.replaceAll(part -> suspect.test(part) ? otherwise.apply(part) : part);
        return result;
    }
}
