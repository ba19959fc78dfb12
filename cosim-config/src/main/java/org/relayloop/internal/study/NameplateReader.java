package org.relayloop.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.relayloop.internal.shape.Key;
import org.relayloop.internal.shape.Quantities;
import org.relayloop.internal.shape.Section;
import org.relayloop.relay.Connection;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Unit;
import org.relayloop.relay.Winding;

/** Reads what both the plant and a relay need of a transformer: from winding data, or from a bare nameplate. */
final class NameplateReader {
    static final List<String> SIDES = List.of("hv", "lv");

    /** Stands in for a load loss that is not given. */
    private static final double USUAL_X_OVER_R = 40;

    static final Key RATING = Key.number("rating", Unit.VOLT_AMPERE, 100, 1e10, "Rated power of the three phases");
    static final Key IMPEDANCE = Key.number(
            "impedance", Unit.RATIO, 0.001, 0.6, "Short-circuit impedance on its own rating, in place of the leakages");
    static final Key LOAD_LOSS = Key.number(
                    "load-loss",
                    Unit.WATT,
                    0,
                    1e9,
                    "Loss at rated current, in place of the resistances; half goes to each side")
            .otherwise("X/R is 40");
    static final Key HV_SHARE = Key.number(
                    "hv-leakage-share", Unit.RATIO, 0, 1, "The HV side's part of the leakage; goes with impedance")
            .byDefault("50 %");

    static final Key VOLTAGE =
            Key.number("voltage", Unit.VOLT, 1, PartsReader.MAX_VOLTAGE_V, "Rated line-to-line RMS voltage");
    static final Key RESISTANCE =
            Key.number("resistance", Unit.OHM, 0, 1e5, "Of one physical winding, on its own side");
    static final Key LEAKAGE =
            Key.number("leakage", Unit.HENRY, 0, 1e3, "Leakage inductance of one physical winding, on its own side");
    static final Key TAP = Key.number("tap", Unit.RATIO, -0.4, 0.4, "Turns above nominal, such as +2.5 %");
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

    private NameplateReader(Section section, List<Section> sides, double frequencyHz) {
        this.section = section;
        this.sides = sides;
        this.frequencyHz = frequencyHz;
        ratingVa = section.number(RATING);
        group = VectorGroup.read(section);
    }

    static Nameplate read(Section section, List<Section> sides, double frequencyHz) {
        return new NameplateReader(section, sides, frequencyHz).read();
    }

    private Nameplate read() {
        if (sides.get(1).number(VOLTAGE) > sides.get(0).number(VOLTAGE)) {
            throw sides.get(1)
                    .error(VOLTAGE, "this is above the HV side's voltage: check the prefix, or swap hv and lv");
        }
        boolean hasLeakages = onEverySideOr(LEAKAGE, IMPEDANCE);
        boolean hasResistances = onEverySideOr(RESISTANCE, LOAD_LOSS);
        if (hasLeakages && section.has(HV_SHARE)) {
            throw section.error(HV_SHARE, "the leakages already give this: remove it");
        }
        if (!hasLeakages && !section.has(IMPEDANCE)) {
            return new Nameplate(
                    ratingVa,
                    frequencyHz,
                    IntStream.range(0, sides.size())
                            .mapToObj(s -> winding(s, 0, 0))
                            .toList());
        }
        double radPerS = 2 * Math.PI * frequencyHz;
        double reactancePu = hasLeakages ? radPerS * sumPu(LEAKAGE) : 0;
        double usualPu = (hasLeakages ? reactancePu : section.number(IMPEDANCE)) / USUAL_X_OVER_R;
        double resistancePu = hasResistances
                ? sumPu(RESISTANCE)
                : section.has(LOAD_LOSS) ? section.number(LOAD_LOSS) / ratingVa : usualPu;
        if (!hasLeakages) {
            reactancePu = reactanceLeftPu(resistancePu);
        } else if (reactancePu < 1e-3 || reactancePu > 1) {
            throw sides.get(0)
                    .error(
                            LEAKAGE,
                            "the leakages make a reactance of " + Quantities.format(reactancePu, Unit.RATIO)
                                    + ", outside 0.1 % to 100 %: check their units, the rating and the voltages");
        }
        List<Winding> windings = new ArrayList<>();
        for (int s = 0; s < sides.size(); s++) {
            double share = s == 0 ? section.number(HV_SHARE) : 1 - section.number(HV_SHARE);
            windings.add(winding(
                    s,
                    sides.get(s).optional(RESISTANCE).orElse(resistancePu / 2 * baseOhm(s)),
                    sides.get(s).optional(LEAKAGE).orElse(share * reactancePu * baseOhm(s) / radPerS)));
        }
        return new Nameplate(ratingVa, frequencyHz, windings);
    }

    private double reactanceLeftPu(double resistancePu) {
        double impedancePu = section.number(IMPEDANCE);
        if (resistancePu >= impedancePu) {
            throw section.error(
                    IMPEDANCE,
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

    private double sumPu(Key key) {
        return IntStream.range(0, sides.size())
                .mapToDouble(s -> sides.get(s).number(key) / baseOhm(s))
                .sum();
    }

    private double baseOhm(int side) {
        double voltageV = sides.get(side).number(VOLTAGE);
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
        return new Winding(
                SIDES.get(index),
                connection,
                group.clocks().get(index),
                side.number(VOLTAGE),
                side.optional(TAP).orElse(0),
                resistanceOhm,
                leakageH,
                side.optional(NEUTRAL_RESISTANCE).orElse(0),
                ImpedanceKeys.inductanceH(side, NEUTRAL_INDUCTANCE, NEUTRAL_REACTANCE, frequencyHz)
                        .orElse(0));
    }
}
