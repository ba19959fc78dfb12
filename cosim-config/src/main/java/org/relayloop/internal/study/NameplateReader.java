package org.relayloop.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.relayloop.internal.schema.Key;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.internal.schema.Section;
import org.relayloop.relay.Connection;
import org.relayloop.relay.Iron;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Unit;
import org.relayloop.relay.Winding;

/** Reads what both the plant and a relay need of a transformer: from winding data, or from a bare nameplate. */
final class NameplateReader {
    static final List<String> SIDES = List.of("hv", "mv", "lv");

    /** A small tertiary comes near this on the main rating. */
    private static final double USUALLY_MOST_IMPEDANCE_PU = 0.9;

    /** Tap changers reach about this far. */
    private static final double USUALLY_MOST_TAP = 0.24;

    static final Key RATING = Key.number(
                    "rating",
                    Unit.VOLT_AMPERE,
                    100,
                    1e10,
                    "Rated power of the whole unit. Of several, the first is the base")
            .orAs(Notations.COOLING_STAGES);
    static final Key IMPEDANCE = impedance(
                    "impedance", "Short-circuit impedance from HV to LV on its own rating, in place of the leakages")
            .usually(0, USUALLY_MOST_IMPEDANCE_PU);
    static final Key HV_MV = impedance("impedance-hv-mv", "The same from HV to MV, on the same rating");
    static final Key MV_LV = impedance("impedance-mv-lv", "The same from MV to LV, on the same rating");
    static final Key X_OVER_R = Key.number(
                    "x-over-r", Unit.NONE, 0.1, 1000, "Of the impedance from HV to LV, in place of load-loss")
            .byDefault("40");
    static final Key LOAD_LOSS = Key.number(
                    "load-loss",
                    Unit.WATT,
                    0,
                    1e9,
                    "Loss at rated current, in place of the resistances; half goes to each side")
            .otherwise("from x-over-r");
    static final Key HV_SHARE = Key.number(
                    "hv-leakage-share", Unit.RATIO, 0, 1, "The HV side's part of the leakage; goes with impedance")
            .byDefault("50 %");

    static final Key VOLTAGE = Key.number(
                    "voltage",
                    Unit.VOLT,
                    1,
                    PartsReader.MAX_VOLTAGE_V,
                    "Rated line-to-line RMS voltage, or that across a single-phase unit's winding")
            .orAs(Notations.STAR_VOLTAGES);
    static final Key RESISTANCE =
            Key.number("resistance", Unit.OHM, 0, 1e5, "Of one physical winding, on its own side");
    static final Key LEAKAGE =
            Key.number("leakage", Unit.HENRY, 0, 1e3, "Leakage inductance of one physical winding, on its own side");
    static final Key TAP = Key.number(
                    "tap", Unit.RATIO, -0.4, 0.4, "Turns above nominal, such as +2.5 %, or the tap's rated voltage")
            .orIn(Unit.VOLT)
            .usually(0, USUALLY_MOST_TAP);
    static final Key NEUTRAL_RESISTANCE =
            Key.number("neutral-resistance", Unit.OHM, 0, 1e6, "From a grounded star's neutral to ground");
    static final Key NEUTRAL_INDUCTANCE = Key.number("neutral-inductance", Unit.HENRY, 0, 1e3, "In series with that");
    static final Key NEUTRAL_REACTANCE =
            Key.number("neutral-reactance", Unit.OHM, 0, 1e6, "The same at the study's frequency, in its place");

    private final Section section;
    private final List<Section> sides;
    private final double frequencyHz;
    private final double ratingVa;
    private final VectorGroup group;

    private final List<String> warnings;

    private NameplateReader(Section section, Map<String, Section> given, double frequencyHz, List<String> warnings) {
        this.section = section;
        this.frequencyHz = frequencyHz;
        this.warnings = warnings;
        group = VectorGroup.read(section);
        ratingVa = group.toBank() * section.number(RATING);
        if (!given.keySet().equals(Set.copyOf(group.sideNames()))) {
            throw section.error(
                    VectorGroup.KEY,
                    "this has the sides " + String.join(", ", group.sideNames())
                            + ": give just those, or a group such as " + (given.size() > 2 ? "YNyn0d1" : "YNd1"));
        }
        sides = group.sideNames().stream().map(given::get).toList();
    }

    private static Key impedance(String name, String description) {
        return Key.number(name, Unit.RATIO, 0.001, 2, description).orAs(Notations.IMPEDANCE);
    }

    /** Reads a transformer from its own keys, and its sides' by name. */
    static Nameplate read(Section section, Map<String, Section> sides, double frequencyHz, List<String> warnings) {
        return new NameplateReader(section, sides, frequencyHz, warnings).read();
    }

    private Nameplate read() {
        for (int s = 1; s < sides.size(); s++) {
            if (voltageV(s) > voltageV(0)) {
                throw sides.get(s)
                        .error(
                                VOLTAGE,
                                "this is above the HV side's voltage: check the prefix, or swap hv and "
                                        + group.sideNames().get(s));
            }
        }
        boolean hasLeakages = onEverySideOr(LEAKAGE, IMPEDANCE);
        boolean hasResistances = onEverySideOr(RESISTANCE, section.has(X_OVER_R) ? X_OVER_R : LOAD_LOSS);
        section.atMostOne(LOAD_LOSS, X_OVER_R);
        for (Key key : List.of(HV_SHARE, HV_MV, MV_LV)) {
            if (section.has(key) && (hasLeakages || key.equals(HV_SHARE) != (sides.size() == 2))) {
                throw section.error(
                        key,
                        (hasLeakages
                                        ? "the leakages already give this"
                                        : "this is not for " + sides.size() + " windings")
                                + ": remove it");
            }
        }
        if (!hasLeakages && !section.has(IMPEDANCE)) {
            return nameplate(IntStream.range(0, sides.size())
                    .mapToObj(s -> winding(s, 0, 0))
                    .toList());
        }
        double radPerS = 2 * Math.PI * frequencyHz;
        double reactancePu = hasLeakages ? radPerS * hvToLvPu(LEAKAGE) : 0;
        if (hasLeakages && (reactancePu < 1e-3 || reactancePu > 1)) {
            throw sides.get(0)
                    .error(
                            LEAKAGE,
                            "the leakages make a reactance of " + Quantities.format(reactancePu, Unit.RATIO)
                                    + ", outside 0.1 % to 100 %: check their units, the rating and the voltages");
        }
        double resistancePu = hasResistances ? hvToLvPu(RESISTANCE) : resistancePu(hasLeakages, reactancePu);
        double[] ownPu = hasLeakages ? new double[sides.size()] : ownReactancesPu(resistancePu);
        return nameplate(IntStream.range(0, sides.size())
                .mapToObj(s -> winding(
                        s,
                        sides.get(s).optional(RESISTANCE).orElse(resistancePu / 2 * baseOhm(s)),
                        sides.get(s).optional(LEAKAGE).orElse(ownPu[s] * baseOhm(s) / radPerS)))
                .toList());
    }

    private double resistancePu(boolean hasLeakages, double reactancePu) {
        if (section.has(LOAD_LOSS)) {
            return section.number(LOAD_LOSS) / section.number(RATING);
        }
        double ratio = section.number(X_OVER_R);
        // The default is a round figure, for which the impedance serves as the reactance.
        return hasLeakages
                ? reactancePu / ratio
                : section.number(IMPEDANCE) / (section.has(X_OVER_R) ? Math.sqrt(1 + ratio * ratio) : ratio);
    }

    private Nameplate nameplate(List<Winding> windings) {
        return new Nameplate(
                ratingVa, frequencyHz, windings, Set.of(), Iron.UNKNOWN, group.singlePhase(), Nameplate.USUAL_ACCURACY);
    }

    private double[] ownReactancesPu(double resistancePu) {
        double hvLv = reactanceLeftPu(IMPEDANCE, resistancePu);
        if (sides.size() == 2) {
            double share = BuriedDelta.hasImpedances(section) && !section.has(HV_SHARE)
                    ? BuriedDelta.hvShare(section, hvLv)
                    : section.number(HV_SHARE);
            return new double[] {share * hvLv, (1 - share) * hvLv};
        }
        double hvMv = reactanceLeftPu(HV_MV, resistancePu);
        double mvLv = reactanceLeftPu(MV_LV, resistancePu);
        double[] own = {(hvLv + hvMv - mvLv) / 2, (hvMv + mvLv - hvLv) / 2, (hvLv + mvLv - hvMv) / 2};
        double least = Math.min(0, Math.min(own[0], Math.min(own[1], own[2])));
        if (least < 0) {
            // Of all the stars with no negative arm, this one is the nearest in each of the three pairs.
            Arrays.setAll(own, s -> Math.max(0, own[s] + least / 3));
            warnings.add(
                    section.place(IMPEDANCE.name())
                            .describe(
                                    "the three impedances give a winding a negative leakage, which is taken as zero. That moves each of them by "
                                            + Quantities.format(-2 * least / 3, Unit.RATIO)
                                            + " of the base impedance, and fault currents in proportion: to choose the nearest star yourself, give each side its leakage"));
        }
        return own;
    }

    private double voltageV(int side) {
        return Math.sqrt(group.toBank()) * sides.get(side).number(VOLTAGE);
    }

    private double reactanceLeftPu(Key impedance, double resistancePu) {
        double impedancePu = section.number(impedance);
        if (resistancePu >= impedancePu) {
            throw section.error(
                    impedance,
                    "the resistance alone is " + Quantities.format(resistancePu, Unit.RATIO)
                            + ", which leaves no leakage: check the impedance, and the load loss or the resistances");
        }
        return Math.sqrt(impedancePu * impedancePu - resistancePu * resistancePu);
    }

    /** Tells whether the sides give a value, and refuses a mix of the two ways to give it. */
    private boolean onEverySideOr(Key own, Key total) {
        boolean any = sides.stream().anyMatch(side -> side.has(own));
        if (any && section.has(total)) {
            throw section.error(
                    total, "a side gives its '" + own.name() + "' too, and they set the same thing: remove one");
        }
        for (Section side : sides) {
            if (any && !side.has(own)) {
                throw side.place()
                        .error("only the other side has a '" + own.name() + "': add it here, or give '" + total.name()
                                + "' for both");
            }
        }
        return any;
    }

    private double hvToLvPu(Key key) {
        return IntStream.of(0, sides.size() - 1)
                .mapToDouble(s -> sides.get(s).number(key) / baseOhm(s))
                .sum();
    }

    private double baseOhm(int side) {
        double voltageV = voltageV(side);
        return (group.connections().get(side) == Connection.DELTA ? 3 : 1) * voltageV * voltageV / ratingVa;
    }

    private Winding winding(int index, double resistanceOhm, double leakageH) {
        Section side = sides.get(index);
        Connection connection = group.connections().get(index);
        for (Key key : List.of(NEUTRAL_RESISTANCE, NEUTRAL_INDUCTANCE, NEUTRAL_REACTANCE)) {
            if (side.has(key) && connection != Connection.GROUNDED_STAR) {
                throw side.error(
                        key, "this side has no grounded neutral: write YN or yn in the vector group, or remove this");
            }
        }
        if (Notations.marksAStar(side.text(VOLTAGE)) && (connection == Connection.DELTA || group.singlePhase())) {
            throw side.error(
                    VOLTAGE,
                    "the Y marks a star, and the vector group makes this side "
                            + (group.singlePhase() ? "one winding" : "a delta")
                            + ": check the group, or give the voltage across one winding alone");
        }
        return new Winding(
                group.sideNames().get(index),
                connection,
                group.clocks().get(index),
                voltageV(index),
                side.has(TAP) ? side.converted(TAP, tapV -> tapV / side.number(VOLTAGE) - 1) : 0,
                resistanceOhm,
                leakageH,
                side.optional(NEUTRAL_RESISTANCE).orElse(0),
                ImpedanceKeys.inductanceH(side, NEUTRAL_INDUCTANCE, NEUTRAL_REACTANCE, frequencyHz)
                        .orElse(0));
    }
}
