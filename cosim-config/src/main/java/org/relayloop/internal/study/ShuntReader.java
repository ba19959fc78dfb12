package org.relayloop.internal.study;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.relayloop.internal.network.Capacitor;
import org.relayloop.internal.network.Load;
import org.relayloop.internal.network.Wiring;
import org.relayloop.internal.schema.Aliases;
import org.relayloop.internal.schema.Key;
import org.relayloop.internal.schema.Section;
import org.relayloop.internal.schema.Shape;
import org.relayloop.relay.Unit;

/** Reads loads and capacitor banks. */
final class ShuntReader {
    static final Key CONNECTION = Key.of(
                    "connection",
                    new Shape.Choice(
                            List.of("grounded-star", "star", "delta"),
                            new Aliases(Map.of(
                                    "grounded-star",
                                    List.of("grounded-wye", "earthed-star"),
                                    "star",
                                    List.of("ungrounded-wye")))),
                    "How its branches are joined. Only a grounded star earths the system")
            .byDefault("grounded-star");

    static final Key RATED_VOLTAGE = Key.number(
                    "voltage",
                    Unit.VOLT,
                    1,
                    PartsReader.MAX_VOLTAGE_V,
                    "Line-to-line RMS voltage at which it has its power")
            .orIn(Unit.PER_UNIT)
            .orAs(Notations.STAR_VOLTAGES);
    static final Key POWER = Key.number(
                    "power", Unit.WATT, 0, 1e11, "Active power of the three phases, or their apparent power")
            .orIn(Unit.VOLT_AMPERE)
            .needed();
    static final Key REACTIVE_POWER = Key.number(
                    "reactive-power", Unit.VAR, -1e11, 1e11, "Positive for an inductive load")
            .byDefault("0 var");
    private static final Key POWER_FACTOR = Key.number(
                    "power-factor", Unit.RATIO, 0.01, 1, "Lagging unless it says lead, in place of reactive-power")
            .orAs(Notations.LAGGING, Notations.LEADING);
    static final Shape.Group LOAD =
            Shape.Group.of(PartsReader.BUS, RATED_VOLTAGE.needed(), POWER, REACTIVE_POWER, POWER_FACTOR, CONNECTION);

    static final Key CAPACITANCE = Key.number("capacitance", Unit.FARAD, 0, 1, "Of each of its three branches");
    private static final Key BANK_POWER = Key.number(
            "reactive-power", Unit.VAR, 0, 1e11, "What the bank gives at its voltage, in place of capacitance");
    static final Shape.Group CAPACITOR =
            Shape.Group.of(PartsReader.BUS, CAPACITANCE, BANK_POWER, RATED_VOLTAGE, CONNECTION);

    private final double frequencyHz;
    private final BusUses buses;

    ShuntReader(double frequencyHz, BusUses buses) {
        this.frequencyHz = frequencyHz;
        this.buses = buses;
    }

    static Wiring wiring(Section section) {
        return Wiring.valueOf(
                section.choice(CONNECTION).toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    Load load(String name, Section section) {
        section.atMostOne(REACTIVE_POWER, POWER_FACTOR);
        double powerW = section.converted(POWER, apparentVa -> activeW(section, apparentVa));
        double reactiveVar = section.has(POWER_FACTOR)
                ? (Notations.LEADING.matches(section.text(POWER_FACTOR)) ? -powerW : powerW)
                        * StrictMath.tan(StrictMath.acos(section.number(POWER_FACTOR)))
                : section.number(REACTIVE_POWER);
        double voltageV = section.number(RATED_VOLTAGE);
        return new Load(
                name,
                buses.addShunt(section.value(PartsReader.BUS)),
                voltageV,
                powerW,
                reactiveVar,
                wiring(section) == Wiring.GROUNDED_STAR);
    }

    private static double activeW(Section load, double apparentVa) {
        if (load.has(POWER_FACTOR)) {
            return apparentVa * load.number(POWER_FACTOR);
        } else if (!load.has(REACTIVE_POWER)) {
            throw load.error(POWER, "an apparent power needs its power factor: add it, as in 'power-factor: 0.9 lag'");
        }
        double reactiveVar = load.number(REACTIVE_POWER);
        if (Math.abs(reactiveVar) > apparentVa) {
            throw load.error(REACTIVE_POWER, "this is more than the apparent power: check both");
        }
        return Math.sqrt(apparentVa * apparentVa - reactiveVar * reactiveVar);
    }

    Capacitor capacitor(String name, Section section) {
        section.atMostOne(CAPACITANCE, BANK_POWER);
        Wiring wiring = wiring(section);
        String bus = buses.addShunt(section.value(PartsReader.BUS));
        if (!section.has(BANK_POWER)) {
            return new Capacitor(name, bus, wiring, section.number(CAPACITANCE));
        }
        double voltageV = section.number(RATED_VOLTAGE);
        double starF = section.number(BANK_POWER) / (2 * Math.PI * frequencyHz * voltageV * voltageV);
        return new Capacitor(name, bus, wiring, wiring == Wiring.DELTA ? starF / 3 : starF);
    }
}
