package org.relayloop.internal.study;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.schema.Key;
import org.relayloop.internal.schema.Section;
import org.relayloop.internal.schema.Shape;
import org.relayloop.relay.InstrumentSettings;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Settings;
import org.relayloop.relay.Signal;
import org.relayloop.relay.Unit;
import org.relayloop.relay.Winding;

/** Reads a relay's current and voltage transformers. A side's keys hold for its three phases, under a channel's own. */
final class InstrumentReader {
    static final Shape.Group VT = SettingKeys.group(InstrumentSettings.VOLTAGE).and(List.of(InstrumentRatios.VT_RATIO));

    static final Key CTS = Key.of(
                    "cts",
                    places(CtReader.CT, "", ".ia", ".ib", ".ic", ".in"),
                    "Current transformers, by side or by input")
            .otherwise("ideal");
    static final Key VTS = Key.of(
                    "vts", places(VT, "", ".va", ".vb", ".vc"), "Voltage transformers, by side or by input")
            .otherwise("ideal");

    /** The keys of either kind that are errors of the gain or the angle. */
    static final Set<String> ERRORS = Set.of("ratio-error", "phase-error");

    static final String FAILS_AT = "fails-at";

    private InstrumentReader() {}

    private static Shape places(Shape.Group each, String... endings) {
        return new Shape.Group(NameplateReader.SIDES.stream()
                .flatMap(side -> Arrays.stream(endings)
                        .map(ending -> Key.of(
                                side + ending, each, ending.isEmpty() ? "The three phases of a side" : "One input")))
                .toList());
    }

    /** Returns the keys that hold for each input that has any. */
    static Map<String, Section> sections(Section relay, Nameplate nameplate) {
        Names sides = Names.of("side", nameplate.windings(), Winding::name);
        for (Key kind : List.of(CTS, VTS)) {
            relay.sections(kind).forEach((name, section) -> sides.indexOf(name.substring(0, 2), section.place()));
        }
        return byInput(relay);
    }

    /** The same, whether or not the transformer has those sides. */
    static Map<String, Section> byInput(Section relay) {
        Map<String, Section> sections = new LinkedHashMap<>();
        for (Key kind : List.of(CTS, VTS)) {
            Map<String, Section> given = relay.sections(kind);
            given.forEach((name, section) -> {
                if (name.length() > 2) {
                    Section side = name.endsWith("n") ? null : given.get(name.substring(0, 2));
                    sections.put(name, side == null ? section : side.under(section));
                } else {
                    Stream.of("a", "b", "c")
                            .forEach(phase ->
                                    sections.putIfAbsent(name + (kind.equals(CTS) ? ".i" : ".v") + phase, section));
                }
            });
        }
        return sections;
    }

    /** Reads them all. The failures are times in seconds, by input. */
    static Map<String, InstrumentSettings> read(Section relay, Nameplate nameplate, Map<String, Double> failures) {
        Map<String, Section> sections = sections(relay, nameplate);
        Map<String, InstrumentSettings> instruments = new HashMap<>();
        for (Signal input : nameplate.inputs()) {
            Section section = sections.get(input.name());
            if (section == null && !failures.containsKey(input.name())) {
                continue;
            }
            Section own = section != null ? section : new Section(new Value.Nothing(relay.place()));
            Map<String, Double> failure = failures.containsKey(input.name())
                    ? Map.of(FAILS_AT, Math.max(1e-9, failures.get(input.name())))
                    : Map.of();
            instruments.put(
                    input.name(),
                    SettingKeys.placingErrors(
                            own,
                            () -> input.unit() == Unit.AMPERE
                                    ? CtReader.read(own, nameplate, failure)
                                    : readVt(own, nameplate, failure)));
        }
        return instruments;
    }

    private static InstrumentSettings readVt(Section vt, Nameplate nameplate, Map<String, Double> overruling) {
        if (vt.has(InstrumentRatios.VT_RATIO)) {
            InstrumentRatios.ofVt(vt);
        }
        Map<String, Double> given = SettingKeys.given(InstrumentSettings.VOLTAGE, vt, nameplate);
        given.putAll(overruling);
        return new InstrumentSettings(Settings.of(InstrumentSettings.VOLTAGE, given, nameplate), List.of());
    }
}
