package org.relayloop.internal.study;

import java.util.List;
import java.util.stream.IntStream;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.network.Breaker;
import org.relayloop.internal.network.BreakerTrouble;
import org.relayloop.internal.network.Line;
import org.relayloop.internal.network.SeriesImpedance;
import org.relayloop.internal.schema.Key;
import org.relayloop.internal.schema.Scalars;
import org.relayloop.internal.schema.Section;
import org.relayloop.internal.schema.Shape;
import org.relayloop.internal.schema.Usual;
import org.relayloop.relay.Unit;

/** Reads lines and breakers. */
final class PartsReader {
    static final double MAX_VOLTAGE_V = 2e6;
    static final String IN_A_NETWORK = "required in a network";

    static final Key BUS = Key.reference("bus", "The bus that it stands on");
    static final Key FROM = Key.reference("from", "The bus at one end");
    static final Key TO = Key.reference("to", "The bus at the other end");
    private static final Key LINE_CAPACITANCE = Key.number(
                    "capacitance", Unit.FARAD, 0, 1, "Positive-sequence shunt capacitance, which makes it a pi line")
            .byDefault("0 F");
    private static final Key ZERO_CAPACITANCE = Key.number(
                    "zero-capacitance", Unit.FARAD, 1e-15, 1, "Zero-sequence shunt capacitance")
            .otherwise("as the positive sequence");
    private static final Key SECTIONS = Key.whole("sections", 1, 200, "How many equal pi sections stand in a row")
            .byDefault("1");
    static final Key LENGTH = Key.number("length", Unit.METRE, 1, 5e6, "Goes with per-km");
    private static final Shape.Group LINE_CONSTANTS =
            new Shape.Group(ImpedanceKeys.KEYS).and(List.of(LINE_CAPACITANCE, ZERO_CAPACITANCE));
    static final Key PER_KM =
            Key.of("per-km", LINE_CONSTANTS, "The constants of one kilometre, in place of the whole line's");
    static final Shape.Group LINE =
            Shape.Group.of(FROM, TO).and(LINE_CONSTANTS.keys()).and(List.of(SECTIONS, LENGTH, PER_KM));

    private static final Key CLOSED =
            Key.flag("closed", "Its state at the start").byDefault("true");
    private static final Key OPENING_TIME = Key.number(
                    "opening-time", Unit.SECOND, 0, 10, "From a trip to the parting of the contacts")
            .usually(0, Usual.UNDER_A_SECOND.most())
            .byDefault("33 ms");
    private static final Key CHOPPING_CURRENT = Key.number(
                    "chopping-current",
                    Unit.AMPERE,
                    0,
                    1e3,
                    "A pole that has met no current zero for a cycle chops a current below this")
            .byDefault("1 A");
    private static final Shape DELAY = new Shape.Quantity(Unit.SECOND, 0, 10).usually(Usual.UNDER_A_SECOND);
    private static final Key TRIP_DELAY =
            Key.of("trip-delay", DELAY, "Of the trip signal on its way to it").byDefault("0 s");
    private static final Key TRIP_LOST =
            Key.flag("trip-lost", "Whether no trip reaches it").byDefault("false");
    private static final Key STUCK = Key.choice(
                    "stuck", List.of("none", "A", "B", "AB", "C", "AC", "BC", "ABC"), "The poles that never part")
            .byDefault("none");
    private static final Key POLE_SCATTER = Key.of(
                    "pole-scatter", new Shape.ListOf(DELAY, 3, 3), "How much later poles A, B and C part")
            .otherwise("none");
    private static final Key CLOSING_SCATTER = Key.of(
                    "closing-scatter", new Shape.ListOf(DELAY, 3, 3), "How much later poles A, B and C close")
            .otherwise("none");
    static final Shape.Group BREAKER = Shape.Group.of(
            FROM.otherwise(IN_A_NETWORK),
            TO.otherwise(IN_A_NETWORK),
            CLOSED,
            OPENING_TIME,
            CHOPPING_CURRENT,
            TRIP_DELAY,
            TRIP_LOST,
            STUCK,
            POLE_SCATTER,
            CLOSING_SCATTER);

    private final double frequencyHz;
    private final BusUses buses;

    PartsReader(double frequencyHz, BusUses buses) {
        this.frequencyHz = frequencyHz;
        this.buses = buses;
    }

    Line line(String name, Section section) {
        buses.addJoint(section.value(FROM), section.value(TO));
        if (section.has(LENGTH) != section.has(PER_KM)) {
            throw section.error(
                    section.has(LENGTH) ? LENGTH : PER_KM,
                    "length and per-km go together: give both, or the whole line's values alone");
        }
        LINE_CONSTANTS.keys().forEach(key -> section.atMostOne(PER_KM, key));
        Section constants = section.has(PER_KM) ? section.section(PER_KM) : section;
        double factor = section.has(PER_KM) ? section.number(LENGTH) / 1000 : 1;
        SeriesImpedance impedance = ImpedanceKeys.read(constants, frequencyHz).times(factor);
        if (impedance.resistanceOhm() == 0 && impedance.inductanceH() == 0) {
            throw constants
                    .place()
                    .error("the line has no impedance: give its resistance, and its inductance or reactance");
        }
        double capacitanceF = constants.number(LINE_CAPACITANCE);
        if (capacitanceF == 0 && constants.has(ZERO_CAPACITANCE)) {
            throw constants.error(ZERO_CAPACITANCE, "this needs the positive sequence too: add capacitance");
        }
        return new Line(
                name,
                section.text(FROM),
                section.text(TO),
                impedance,
                factor * capacitanceF,
                factor * constants.optional(ZERO_CAPACITANCE).orElse(capacitanceF),
                (int) section.number(SECTIONS));
    }

    Breaker breaker(String name, Section section) {
        Value from = buses.reference(section, FROM);
        Value to = buses.reference(section, TO);
        buses.addJoint(from, to);
        return new Breaker(
                name,
                Scalars.text(from, Shape.NAME),
                Scalars.text(to, Shape.NAME),
                section.flag(CLOSED),
                section.nanoseconds(OPENING_TIME),
                section.number(CHOPPING_CURRENT),
                new BreakerTrouble(
                        section.flag(TRIP_LOST) ? BreakerTrouble.NEVER : section.nanoseconds(TRIP_DELAY),
                        delaysNs(section, POLE_SCATTER, section.choice(STUCK)),
                        delaysNs(section, CLOSING_SCATTER, "")));
    }

    private static List<Long> delaysNs(Section section, Key key, String stuckPoles) {
        return IntStream.range(0, 3)
                .mapToObj(phase -> stuckPoles.indexOf('A' + phase) >= 0
                        ? BreakerTrouble.NEVER
                        : section.has(key)
                                ? Math.round(
                                        1e9 * Scalars.number(section.items(key).get(phase), DELAY, Double.NaN))
                                : 0)
                .toList();
    }
}
