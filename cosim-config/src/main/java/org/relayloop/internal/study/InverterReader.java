package org.relayloop.internal.study;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.relayloop.internal.emt.LoadFlow;
import org.relayloop.internal.network.Inverter;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.network.Reach;
import org.relayloop.internal.schema.Key;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.internal.schema.Section;
import org.relayloop.relay.Unit;

/** Reads the sources whose type is inverter. */
final class InverterReader {
    /** Above this, its bridge has no voltage left with which to drive a current. */
    private static final double MOST_BUS_VOLTAGE_PU = 1.3;

    static final Key RATING = Key.number("rating", Unit.VOLT_AMPERE, 1, 1e11, "An inverter's rated power")
            .otherwise("required of an inverter");
    static final Key REACTIVE_POWER = Key.number(
                    "reactive-power",
                    Unit.VAR,
                    -1e11,
                    1e11,
                    "What an inverter gives to its bus, while the voltage is within its deadband")
            .byDefault("0 var");
    static final Key CURRENT_LIMIT = Key.number(
                    "current-limit",
                    Unit.PER_UNIT,
                    0.1,
                    3,
                    "The most that an inverter gives in any phase, over its rated current")
            .byDefault("1.2 pu");
    private static final Key K_FACTOR = Key.number(
                    "k-factor",
                    Unit.NONE,
                    0,
                    10,
                    "The reactive current that an inverter adds for each per unit of voltage beyond the deadband")
            .byDefault("2");
    private static final Key DEADBAND = Key.number(
                    "deadband",
                    Unit.RATIO,
                    0,
                    0.5,
                    "How far an inverter's voltage may leave the rated one before it adds reactive current")
            .byDefault("10 %");
    private static final Key NEGATIVE_SEQUENCE = Key.flag(
                    "negative-sequence",
                    "Whether an inverter gives negative-sequence current, as a reactance of 1 / k-factor would")
            .byDefault("false");
    private static final Key RESPONSE_TIME = Key.number(
                    "response-time",
                    Unit.SECOND,
                    1e-3,
                    0.2,
                    "The time constant of an inverter's currents, behind that of its measurement")
            .byDefault("5 ms");
    static final Key ISLANDING_TIME = Key.number(
                    "islanding-time",
                    Unit.SECOND,
                    0,
                    10,
                    "How long an inverter runs on once no Thevenin source is joined to it")
            .byDefault("100 ms");

    /** Those that no other source has. */
    static final List<Key> KEYS = List.of(
            RATING,
            REACTIVE_POWER,
            CURRENT_LIMIT,
            K_FACTOR,
            DEADBAND,
            NEGATIVE_SEQUENCE,
            RESPONSE_TIME,
            ISLANDING_TIME);

    private InverterReader() {}

    static Inverter read(String name, Section section, BusUses buses) {
        double voltageV = section.number(SourceReader.VOLTAGE);
        if (voltageV < 1) {
            throw section.error(SourceReader.VOLTAGE, "this is an inverter's rated voltage: give that of its bus");
        }
        double ratingVa = section.number(RATING);
        double powerW = section.number(SourceReader.POWER);
        double reactiveVar = section.number(REACTIVE_POWER);
        double limitPu = section.number(CURRENT_LIMIT);
        double apparentVa = Math.hypot(powerW, reactiveVar);
        if (apparentVa > Math.max(1, limitPu) * ratingVa) {
            throw section.error(
                    SourceReader.POWER,
                    "the inverter is to give " + Quantities.format(apparentVa, Unit.VOLT_AMPERE)
                            + ", which is beyond its current limit at a rating of "
                            + Quantities.format(ratingVa, Unit.VOLT_AMPERE)
                            + ": check power, reactive-power and rating");
        }
        if (section.flag(NEGATIVE_SEQUENCE) && section.number(K_FACTOR) == 0) {
            throw section.error(
                    NEGATIVE_SEQUENCE, "this has no effect with a k-factor of 0: raise that, or remove this");
        }
        return new Inverter(
                name,
                buses.addShunt(section.value(PartsReader.BUS)),
                voltageV,
                ratingVa,
                powerW,
                reactiveVar,
                limitPu,
                new Inverter.RideThrough(
                        section.number(K_FACTOR),
                        section.number(DEADBAND),
                        section.flag(NEGATIVE_SEQUENCE),
                        section.number(RESPONSE_TIME)),
                section.nanoseconds(ISLANDING_TIME));
    }

    /** Refuses an event that would change an inverter, a bus of another voltage, and a network that cannot take the inverters' power. */
    static void check(Network network, Section top) {
        for (Inverter inverter : network.inverters()) {
            for (Section event :
                    top.items(StudyFormat.EVENTS).stream().map(Section::new).toList()) {
                if (event.has(EventReader.SOURCE)
                        && event.text(EventReader.SOURCE).equals(inverter.name())) {
                    throw event.error(
                            EventReader.SOURCE,
                            "an inverter follows its bus's voltage, angle and frequency: change a Thevenin source instead");
                }
            }
            double busV = Math.sqrt(3)
                    * LoadFlow.of(network.with(Inverter.class, List.of()))
                            .voltageV(inverter.bus())
                            .abs();
            if (busV > MOST_BUS_VOLTAGE_PU * inverter.voltageV()) {
                throw section(top, inverter)
                        .error(
                                SourceReader.VOLTAGE,
                                "the inverter cannot run on a bus of " + Quantities.format(Math.rint(busV), Unit.VOLT)
                                        + ": give the bus's rated line-to-line voltage, or put a transformer between them");
            }
        }
        if (!network.inverters().isEmpty() && !LoadFlow.of(network).steady()) {
            Set<String> live = Reach.drivenAtStart(network);
            Inverter largest = network.inverters().stream()
                    .filter(inverter -> live.contains(inverter.bus()))
                    .max(Comparator.comparingDouble(inverter -> Math.abs(inverter.powerW())))
                    .orElseThrow();
            throw section(top, largest)
                    .error(
                            SourceReader.POWER,
                            "the network has no steady state with this power, as the grid is too weak to carry it: give less, or check the impedances and the inverter's voltage");
        }
    }

    private static Section section(Section top, Inverter inverter) {
        return requireNonNull(top.sections(NetworkReader.SOURCES).get(inverter.name()));
    }
}
