package org.relayloop.internal.study;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.shape.Key;
import org.relayloop.internal.shape.Scalars;
import org.relayloop.internal.shape.Section;
import org.relayloop.internal.shape.Shape;
import org.relayloop.relay.CurvePoint;
import org.relayloop.relay.InstrumentSettings;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Setting;
import org.relayloop.relay.Settings;
import org.relayloop.relay.Signal;
import org.relayloop.relay.Unit;
import org.relayloop.relay.Winding;

/** Reads a relay's current and voltage transformers. A side's keys hold for its three phases, under a channel's own. */
final class InstrumentReader {
    private static final Key RATIO =
            Key.of("ratio", new Shape.Text("amperes such as 1200:5", 30), "In place of primary and secondary");
    private static final Key CLASS = Key.of(
            "class",
            new Shape.Text("a class such as C400 or 5P20", 12),
            "Accuracy class, in place of saturation-voltage");
    private static final Key RATED_BURDEN =
            Key.number("rated-burden", Unit.VOLT_AMPERE, 0.1, 1000, "Goes with a class such as 5P20");
    private static final Shape VOLTS = new Shape.Quantity(Unit.VOLT, 1e-3, 1e5, false, false);
    private static final Shape AMPERES = new Shape.Quantity(Unit.AMPERE, 1e-7, 1e4, false, false);
    private static final Key CURVE = Key.of(
            "curve",
            new Shape.ListOf(new Shape.Pair(VOLTS, AMPERES), 2, 200),
            "The data sheet's RMS volts and RMS amperes, in place of saturation-voltage");

    private static final Shape.Group CT =
            SettingKeys.group(InstrumentSettings.CURRENT).and(List.of(RATIO, CLASS, RATED_BURDEN, CURVE));
    private static final Shape.Group VT = SettingKeys.group(InstrumentSettings.VOLTAGE);
    private static final Key PRIMARY = CT.key("primary").orElseThrow();
    private static final Key SECONDARY = CT.key("secondary").orElseThrow();
    private static final Key SATURATION = CT.key("saturation-voltage").orElseThrow();

    static final Key CTS = Key.of(
                    "cts", places(CT, "", ".ia", ".ib", ".ic", ".in"), "Current transformers, by side or by input")
            .otherwise("ideal");
    static final Key VTS = Key.of(
                    "vts", places(VT, "", ".va", ".vb", ".vc"), "Voltage transformers, by side or by input")
            .otherwise("ideal");

    private static final Pattern AMPERE_PAIR =
            Pattern.compile("([0-9]+(?:\\.[0-9]+)?) *A? *[:/] *([0-9]+(?:\\.[0-9]+)?) *A?");
    private static final Pattern CLASS_CODE = Pattern.compile("[CK]([1-9][0-9]{1,3})|(5|10)P([1-9][0-9]?)");

    /** The keys of either kind that are errors of the gain or the angle. */
    static final Set<String> ERRORS = Set.of("ratio-error", "phase-error");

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
        Map<String, Section> sections = new LinkedHashMap<>();
        for (Key kind : List.of(CTS, VTS)) {
            Map<String, Section> given = relay.sections(kind);
            given.forEach((name, section) -> {
                sides.indexOf(name.substring(0, 2), section.place());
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
            List<Setting> declared = InstrumentSettings.declaredFor(input);
            Map<String, Double> given =
                    section == null ? new HashMap<>() : SettingKeys.given(declared, section, nameplate);
            List<CurvePoint> curve =
                    section != null && input.unit() == Unit.AMPERE ? readCore(section, given, nameplate) : List.of();
            if (failures.containsKey(input.name())) {
                given.put("fails-at", Math.max(1e-9, failures.get(input.name())));
            }
            instruments.put(
                    input.name(),
                    SettingKeys.placingErrors(
                            section == null ? relay : section,
                            () -> new InstrumentSettings(Settings.of(declared, given, nameplate), curve)));
        }
        return instruments;
    }

    private static List<CurvePoint> readCore(Section ct, Map<String, Double> given, Nameplate nameplate) {
        ct.atMostOne(RATIO, PRIMARY);
        ct.atMostOne(RATIO, SECONDARY);
        ct.atMostOne(CURVE, CLASS);
        ct.atMostOne(CURVE, SATURATION);
        ct.atMostOne(CLASS, SATURATION);
        if (ct.has(RATIO)) {
            Matcher ratio = AMPERE_PAIR.matcher(ct.text(RATIO).strip());
            if (!ratio.matches()) {
                throw ct.error(
                        RATIO,
                        Spelling.quote(ct.text(RATIO)) + " is no ratio: write both rated currents, as in 1200:5");
            }
            given.put(PRIMARY.name(), Double.parseDouble(ratio.group(1)));
            given.put(SECONDARY.name(), Double.parseDouble(ratio.group(2)));
        }
        if (!ct.has(CURVE) && !ct.has(CLASS) && !ct.has(SATURATION)) {
            Stream.of("burden", "remanence", "rated-burden", "exponent")
                    .filter(ct.values()::containsKey)
                    .findFirst()
                    .ifPresent(key -> {
                        throw ct.place(key)
                                .error(
                                        "this has no effect on a core that never saturates: add curve, class or saturation-voltage");
                    });
            return List.of();
        }
        if (!given.containsKey(PRIMARY.name())) {
            throw ct.place().error("a core that saturates needs the ratio: add it, as in 'ratio: 1200:5'");
        }
        if (given.getOrDefault("resistance", 0.0)
                        + given.getOrDefault("burden", 0.0)
                        + given.getOrDefault("inductance", 0.0)
                == 0) {
            throw ct.place().error("with no load on its secondary it would never saturate: add burden and resistance");
        }
        if (ct.has(CLASS)) {
            given.put(SATURATION.name(), saturationV(ct, given));
        }
        return ct.has(CURVE) ? curve(ct, nameplate.frequencyHz()) : List.of();
    }

    /** A class promises an error at some multiple of rated current into a burden. The weakest core that keeps it is taken. */
    private static double saturationV(Section ct, Map<String, Double> given) {
        Matcher code =
                CLASS_CODE.matcher(ct.text(CLASS).toUpperCase(Locale.ROOT).replace(" ", ""));
        if (!code.matches()) {
            throw ct.error(
                    CLASS,
                    Spelling.quote(ct.text(CLASS))
                            + " is no class that is known here: write one such as C400, 5P20 or 10P10, or give the curve");
        }
        double ratedA = given.getOrDefault(SECONDARY.name(), 5.0);
        boolean byVoltage = code.group(1) != null;
        double limitA = ratedA * (byVoltage ? 20 : Integer.parseInt(code.group(3)));
        double terminalV =
                byVoltage ? Integer.parseInt(code.group(1)) : limitA * ct.number(RATED_BURDEN) / (ratedA * ratedA);
        double errorA = limitA * (byVoltage ? 10 : Integer.parseInt(code.group(2))) / 100;
        return (terminalV + limitA * given.getOrDefault("resistance", 0.0))
                * StrictMath.pow(10 / errorA, 1 / given.getOrDefault("exponent", 22.0));
    }

    private static List<CurvePoint> curve(Section ct, double frequencyHz) {
        List<Value> items = ct.items(CURVE);
        double[] rmsV = new double[items.size()];
        double[] rmsA = new double[items.size()];
        for (int k = 0; k < items.size(); k++) {
            List<Value> pair = ((Value.Items) items.get(k)).items();
            rmsV[k] = Scalars.number(pair.get(0), VOLTS, Double.NaN);
            rmsA[k] = Scalars.number(pair.get(1), AMPERES, Double.NaN);
            if (k > 0 && (rmsV[k] <= rmsV[k - 1] || rmsA[k] <= rmsA[k - 1])) {
                throw items.get(k)
                        .place()
                        .error(
                                "the curve falls or stalls here: give more volts and more amperes than the point before");
            }
        }
        return InstrumentSettings.fromDataSheet(rmsV, rmsA, frequencyHz);
    }
}
