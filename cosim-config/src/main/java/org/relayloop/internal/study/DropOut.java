package org.relayloop.internal.study;

import java.util.List;
import java.util.Optional;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.schema.Key;
import org.relayloop.internal.schema.Scalars;
import org.relayloop.internal.schema.Section;
import org.relayloop.internal.schema.Shape;
import org.relayloop.internal.schema.Usual;
import org.relayloop.relay.Unit;

/**
 * How the inverters in a GridLAB-D model answer a fault, and when they drop out.
 *
 * @param undervoltage nothing where the study leaves it to the model
 */
public record DropOut(
        double currentLimitPu,
        Optional<List<Limit>> undervoltage,
        Optional<List<Limit>> overvoltage,
        long islandingNs) {
    /** An inverter stops once a phase has been beyond this voltage for this long. */
    public record Limit(double voltagePu, double timeS) {}

    // The defaults of GridLAB-D's own inverter.
    public static final List<Limit> USUAL_UNDERVOLTAGE =
            List.of(new Limit(0.45, 0.16), new Limit(0.6, 1), new Limit(0.88, 2));
    public static final List<Limit> USUAL_OVERVOLTAGE = List.of(new Limit(1.1, 1), new Limit(1.2, 0.16));

    private static final Shape.Quantity LOW = new Shape.Quantity(Unit.PER_UNIT, 0.01, 1);
    private static final Shape.Quantity HIGH = new Shape.Quantity(Unit.PER_UNIT, 1, 3);
    private static final Shape.Quantity TIME =
            new Shape.Quantity(Unit.SECOND, 0, 1000).usually(Usual.upTo(Usual.SLOWEST_ELEMENT_S));
    private static final int MOST_LIMITS = 8;

    private static final Key UNDERVOLTAGE = Key.of(
                    "undervoltage",
                    new Shape.ListOf(new Shape.Pair(LOW, TIME), 0, MOST_LIMITS),
                    "Voltages, each with how long an inverter runs below it")
            .otherwise(
                    "the inverter's own with enable_1547_checks, or else 0.45 pu for 160 ms, 0.6 pu for 1 s and 0.88 pu for 2 s");
    private static final Key OVERVOLTAGE = Key.of(
                    "overvoltage",
                    new Shape.ListOf(new Shape.Pair(HIGH, TIME), 0, MOST_LIMITS),
                    "Voltages, each with how long an inverter runs above it")
            .otherwise("the inverter's own with enable_1547_checks, or else 1.1 pu for 1 s and 1.2 pu for 160 ms");
    private static final Key ISLANDING_TIME = Key.number(
                    "islanding-time",
                    Unit.SECOND,
                    0,
                    1000,
                    "How long a grid-following inverter runs on where nothing forms the voltage")
            .usually(0, 10)
            .byDefault("2 s");
    static final Key KEY = Key.of(
            "inverters",
            Shape.Group.of(InverterReader.CURRENT_LIMIT, UNDERVOLTAGE, OVERVOLTAGE, ISLANDING_TIME),
            "How the model's inverters answer a fault, and when they drop out");

    static DropOut read(Section section) {
        return new DropOut(
                section.number(InverterReader.CURRENT_LIMIT),
                limits(section, UNDERVOLTAGE, LOW),
                limits(section, OVERVOLTAGE, HIGH),
                section.nanoseconds(ISLANDING_TIME));
    }

    private static Optional<List<Limit>> limits(Section section, Key key, Shape voltage) {
        return Optional.of(key)
                .filter(section::has)
                .map(stated -> section.items(stated).stream()
                        .map(item -> ((Value.Items) item).items())
                        .map(pair -> new Limit(
                                Scalars.number(pair.get(0), voltage, Double.NaN),
                                Scalars.number(pair.get(1), TIME, Double.NaN)))
                        .toList());
    }
}
