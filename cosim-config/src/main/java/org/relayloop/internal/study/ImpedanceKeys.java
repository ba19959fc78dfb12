package org.relayloop.internal.study;

import java.util.List;
import java.util.OptionalDouble;
import org.relayloop.internal.network.SeriesImpedance;
import org.relayloop.internal.schema.Key;
import org.relayloop.internal.schema.Section;
import org.relayloop.relay.Unit;

/** The keys with which sources and lines give their series impedance. */
final class ImpedanceKeys {
    static final Key RESISTANCE = Key.number("resistance", Unit.OHM, 0, 1e6, "Positive-sequence resistance")
            .byDefault("0 ohm");
    static final Key INDUCTANCE = Key.number("inductance", Unit.HENRY, 0, 1e3, "Positive-sequence inductance")
            .byDefault("0 H");
    static final Key REACTANCE =
            Key.number("reactance", Unit.OHM, 0, 1e6, "The same at the study's frequency, in its place");
    private static final Key ZERO_RESISTANCE = Key.number(
                    "zero-resistance", Unit.OHM, 0, 1e6, "Zero-sequence resistance")
            .otherwise("as the positive sequence");
    private static final Key ZERO_INDUCTANCE = Key.number(
                    "zero-inductance", Unit.HENRY, 0, 1e3, "Zero-sequence inductance")
            .otherwise("as the positive sequence");
    private static final Key ZERO_REACTANCE =
            Key.number("zero-reactance", Unit.OHM, 0, 1e6, "The same at the study's frequency, in its place");

    static final List<Key> ZERO_SEQUENCE = List.of(ZERO_RESISTANCE, ZERO_INDUCTANCE, ZERO_REACTANCE);
    static final List<Key> KEYS =
            List.of(RESISTANCE, INDUCTANCE, REACTANCE, ZERO_RESISTANCE, ZERO_INDUCTANCE, ZERO_REACTANCE);

    private ImpedanceKeys() {}

    static SeriesImpedance read(Section section, double frequencyHz) {
        double inductanceH =
                inductanceH(section, INDUCTANCE, REACTANCE, frequencyHz).orElse(0);
        return withZeroSequence(section, section.number(RESISTANCE), inductanceH, frequencyHz);
    }

    static SeriesImpedance withZeroSequence(
            Section section, double resistanceOhm, double inductanceH, double frequencyHz) {
        return new SeriesImpedance(
                resistanceOhm,
                inductanceH,
                section.optional(ZERO_RESISTANCE).orElse(resistanceOhm),
                inductanceH(section, ZERO_INDUCTANCE, ZERO_REACTANCE, frequencyHz)
                        .orElse(inductanceH));
    }

    /** Reads an inductance that may be given as a reactance. */
    static OptionalDouble inductanceH(Section section, Key inductance, Key reactance, double frequencyHz) {
        section.atMostOne(inductance, reactance);
        return section.has(reactance)
                ? OptionalDouble.of(section.number(reactance) / (2 * Math.PI * frequencyHz))
                : section.optional(inductance);
    }
}
