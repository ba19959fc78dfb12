package org.relayloop.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.network.Side;
import org.relayloop.internal.network.Transformer;
import org.relayloop.internal.schema.Key;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.internal.schema.Scalars;
import org.relayloop.internal.schema.Section;
import org.relayloop.internal.schema.Shape;
import org.relayloop.relay.Unit;
import org.relayloop.relay.Winding;

/** Reads the events inside a transformer: faults, tap changes and deformations. */
final class WindingEventReader {
    static final Key WINDING_FAULT = Key.reference("winding-fault", "The transformer in which a fault begins");
    private static final String SERIES = "series";
    private static final String COMMON = "common";
    private static final Key WINDING = Key.choice(
                    "winding",
                    List.of("hv", "mv", "lv", SERIES, COMMON),
                    "The winding's side. An autotransformer's hv runs through its common and then its series winding")
            .otherwise("required, but for an earthing transformer");

    private static final Key PHASE = Key.of(
                    "phase",
                    new Shape.Choice(List.of("A", "B", "C"), FaultPhases.OF_ONE_PHASE),
                    "The winding. In a delta, A runs from a (100 %) to b")
            .needed();
    private static final Key FROM = Key.number(
                    "from", Unit.RATIO, 0, 1, "Where the fault is, as a share of the turns from the neutral end")
            .needed();
    private static final Key TO = Key.of(
                    "to",
                    new Shape.Text("ground, or 0 % to 100 %", 40),
                    "Where it goes: to ground, or to another point of the same winding")
            .byDefault("ground");
    static final Key DEFORM = Key.reference("deform", "A transformer, one of whose windings takes other values");
    private static final Key LEAKAGE = Key.number(
                    "leakage", Unit.RATIO, -0.9, 10, "How far its leakage then lies above its first, such as +3 %")
            .byDefault("0 %");
    private static final Key WARMING = Key.number("resistance", Unit.RATIO, -0.9, 10, "The same for its resistance")
            .byDefault("0 %");
    static final Key TAP = Key.reference("tap", "A transformer whose tap changer moves. Its relays are not told");
    private static final Key NEW_TAP = Key.of(
                    "to",
                    NameplateReader.TAP.shape(),
                    "The side's turns above nominal from then on, or the tap's rated voltage")
            .needed();

    private final Network network;
    private final Names transformers;
    private final List<Event> events;

    /** By transformer, as the events so far have left them. */
    private final Map<Integer, List<Winding>> changed = new HashMap<>();

    /** Each of its methods adds one event to a list, and returns it in words. */
    WindingEventReader(Network network, List<Event> events) {
        this.network = network;
        this.events = events;
        transformers = Names.of("transformer", network.transformers(), Transformer::name);
    }

    static Shape.Group faultKeys(Key at, Key resistance) {
        return Shape.Group.of(WINDING_FAULT, at, WINDING, PHASE, FROM, TO, resistance);
    }

    static Shape.Group tapKeys(Key at) {
        return Shape.Group.of(TAP, at, WINDING, NEW_TAP);
    }

    static Shape.Group deformKeys(Key at) {
        return Shape.Group.of(DEFORM, at, WINDING, PHASE, LEAKAGE, WARMING);
    }

    /** Returns the place of an event's winding among a transformer's sides. */
    private int side(Section section, String name) {
        Transformer transformer = network.transformer(name);
        if (transformer.singlePhase() && section.has(PHASE) && section.number(PHASE) != 0) {
            throw section.error(PHASE, name + " is a single-phase unit: give A");
        }
        String winding = winding(section, transformer);
        if (!winding.equals(SERIES) && !winding.equals(COMMON)) {
            return Names.of("side", transformer.sides(), Side::name).indexOf(winding, section.place(WINDING.name()));
        } else if (!transformer.auto()) {
            throw section.error(WINDING, name + " is no autotransformer: name one of its sides");
        }
        return winding.equals(SERIES) ? 0 : 1;
    }

    private static String winding(Section section, Transformer transformer) {
        return transformer.earthing() && !section.has(WINDING)
                ? transformer.sides().get(0).name()
                : section.choice(WINDING);
    }

    String tapChange(Section section, long atNs, int number) {
        int index = transformers.indexOf(section.value(TAP));
        Transformer transformer = network.transformers().get(index);
        int side = side(section, transformer.name());
        Winding winding = transformer.sides().get(side).winding();
        double ratedV = transformer.singlePhase() ? winding.windingVoltageV() : winding.voltageV();
        double tap = section.converted(NEW_TAP, tapV -> tapV / ratedV - 1);
        change(section, NEW_TAP, index, side, was -> was.withTap(tap));

        events.add(new Event.TapChange(atNs, number, index, side, (1 + tap) / (1 + winding.tap())));
        return section.text(TAP) + " moves its " + winding.name() + " tap to " + Quantities.format(tap, Unit.RATIO);
    }

    String deformation(Section section, long atNs, int number) {
        int transformer = transformers.indexOf(section.value(DEFORM));
        if (!section.has(LEAKAGE) && !section.has(WARMING)) {
            throw section.place().error("nothing changes: add leakage or resistance");
        }
        int side = side(section, section.text(DEFORM));
        double firstH =
                network.transformers().get(transformer).sides().get(side).leakageH();
        if (firstH < 0 && section.has(LEAKAGE)) {
            throw section.error(
                    LEAKAGE,
                    "this winding's leakage is a negative arm of the star equivalent, so more of it would lower the impedance: deform another winding");
        }
        // Of the three phases, the least leakage is the nearest to being outweighed.
        change(
                section,
                LEAKAGE,
                transformer,
                side,
                was -> was.withLeakage(
                        Math.min(was.leakageH(), firstH * (1 + section.number(LEAKAGE))), was.zeroSequenceExtraH()));
        events.add(new Event.Deformation(
                atNs,
                number,
                transformer,
                side,
                (int) section.number(PHASE),
                1 + section.number(LEAKAGE),
                1 + section.number(WARMING)));
        return section.text(DEFORM) + " "
                + winding(section, network.transformers().get(transformer)) + " winding " + section.choice(PHASE)
                + " changes its "
                + Stream.of(LEAKAGE, WARMING)
                        .filter(section::has)
                        .map(key -> key.name() + " by " + Quantities.format(section.number(key), Unit.RATIO))
                        .collect(Collectors.joining(" and its "));
    }

    String windingFault(Section section, long atNs, int number, double resistanceOhm, double arcVoltageV) {
        String transformer = transformers.names().get(transformers.indexOf(section.value(WINDING_FAULT)));
        double from = section.number(FROM);
        OptionalDouble to = faultEnd(section);
        if (to.isPresent() && Math.abs(to.getAsDouble() - from) < 1e-5) {
            throw section.error(
                    TO, "the fault would short no turns: give a point at least 0.001 % from 'from', or ground");
        }
        int side = side(section, transformer);
        String winding = winding(section, network.transformer(transformer));
        List<Winding> windings = network.transformer(transformer).windings();
        // The series winding is the upper part of the HV winding.
        double below = winding.equals(SERIES)
                ? windings.get(1).turns() / windings.get(0).turns()
                : 0;
        events.add(new Event.WindingFault(
                atNs,
                number,
                transformer,
                side,
                (int) section.number(PHASE),
                below + (1 - below) * from,
                to.stream().map(end -> below + (1 - below) * end).findAny(),
                resistanceOhm,
                arcVoltageV));

        return "fault in " + transformer + ", " + winding + " winding " + section.choice(PHASE)
                + ", from " + Quantities.format(from, Unit.RATIO) + " to "
                + (to.isPresent() ? Quantities.format(to.getAsDouble(), Unit.RATIO) : "ground");
    }

    private static OptionalDouble faultEnd(Section section) {
        String text = section.text(TO).strip();
        if (text.equalsIgnoreCase("ground") || text.equalsIgnoreCase("earth")) {
            return OptionalDouble.empty();
        }
        if (Character.isLetter(text.charAt(0))) {
            throw section.error(
                    TO, Spelling.quote(text) + " is no end for a fault: give " + Scalars.describe(TO.shape()));
        }
        return OptionalDouble.of(Scalars.number(section.value(TO), FROM.shape(), Double.NaN));
    }

    /** Changes one winding, and refuses a change that leaves a transformer which cannot be. */
    private void change(Section section, Key key, int index, int side, UnaryOperator<Winding> change) {
        Transformer transformer = network.transformers().get(index);
        List<Winding> windings = changed.computeIfAbsent(index, unused -> new ArrayList<>(transformer.windings()));
        windings.set(side, change.apply(windings.get(side)));
        if (transformer.auto()
                && windings.get(1).turns()
                        > NameplateReader.MOST_COMMON_SHARE * windings.get(0).turns()) {
            throw section.error(key, "this leaves the series winding next to no turns: give a tap nearer to nominal");
        }
        if (!network.sources().isEmpty()
                && transformer.core().saturatedH()
                        <= StarArms.leastSaturatedH(windings, transformer.core().zeroSequenceH())) {
            throw section.error(
                    key,
                    "one winding of " + transformer.name()
                            + " has a negative leakage, which would then outweigh the others: give a smaller change");
        }
    }
}
