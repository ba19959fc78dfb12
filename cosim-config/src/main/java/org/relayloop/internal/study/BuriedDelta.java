package org.relayloop.internal.study;

import java.util.List;
import org.relayloop.internal.schema.Key;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.internal.schema.Section;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Unit;

/**
 * Reads the delta tertiary of a group such as YNyn0+d, which has no terminals. Only zero-sequence current flows in it,
 * so it is its leakage, in the zero sequence, at the middle of the T circuit.
 */
final class BuriedDelta {
    private static final String BY_DEFAULT = "that of a tertiary whose own leakage equals impedance";
    private static final Key FROM_HV = Key.number(
                    "impedance-hv-tertiary",
                    Unit.RATIO,
                    0.001,
                    5,
                    "From HV to the buried delta of a group such as YNyn0+d, on the same rating")
            .orAs(Notations.IMPEDANCE)
            .otherwise(BY_DEFAULT);
    private static final Key FROM_LV = Key.number("impedance-lv-tertiary", Unit.RATIO, 0.001, 5, "The same from LV")
            .orAs(Notations.IMPEDANCE)
            .otherwise(BY_DEFAULT);
    static final List<Key> KEYS = List.of(FROM_HV, FROM_LV);

    /** Stands in for the impedance of a unit that is only replayed. */
    private static final double USUAL_IMPEDANCE_PU = 0.1;

    /** A delta with no leakage would short the core's legs. */
    private static final double LEAST_LEAKAGE_PU = 0.001;

    private BuriedDelta() {}

    static boolean hasImpedances(Section transformer) {
        return transformer.has(FROM_HV) && transformer.has(FROM_LV);
    }

    /** Returns the HV side's part of the leakage between HV and LV, as near as a star with no negative arm allows. */
    static double hvShare(Section transformer, double hvToLvPu) {
        return Math.max(0, Math.min(1, exactHvShare(transformer, hvToLvPu)));
    }

    private static double exactHvShare(Section transformer, double hvToLvPu) {
        return (hvToLvPu + transformer.number(FROM_HV) - transformer.number(FROM_LV)) / (2 * hvToLvPu);
    }

    /** Returns the delta's own leakage on the rating, which is infinite where there is no such delta. */
    static double leakagePu(Section transformer, Nameplate nameplate) {
        if (!VectorGroup.read(transformer).buriedDelta()) {
            return Double.POSITIVE_INFINITY;
        }
        double hvToLvPu = nameplate.impedancePu() > 0 ? nameplate.impedancePu() : USUAL_IMPEDANCE_PU;
        if (!hasImpedances(transformer)) {
            return hvToLvPu;
        }
        double ownPu = (transformer.number(FROM_HV) + transformer.number(FROM_LV) - hvToLvPu) / 2;
        if (ownPu < LEAST_LEAKAGE_PU) {
            throw transformer.error(
                    FROM_HV,
                    "this and " + FROM_LV.name()
                            + " add up to no more than impedance, which leaves the delta no leakage:"
                            + " give both on the transformer's rating, and not on the tertiary's");
        }
        return ownPu;
    }

    /** Refuses keys that do not go together, and warns where the plant's delta is not the one that was given. */
    static void check(Section transformer, Nameplate nameplate, boolean networked, List<String> warnings) {
        boolean buried = VectorGroup.read(transformer).buriedDelta();
        for (Key key : KEYS) {
            if (transformer.has(key) && !(buried && hasImpedances(transformer))) {
                throw transformer.error(
                        key,
                        buried
                                ? FROM_HV.name() + " and " + FROM_LV.name() + " go together: give both"
                                : "this is for a buried delta: write +d after the vector group, or remove it");
            }
        }
        transformer.atMostOne(FROM_HV, NameplateReader.HV_SHARE);
        if (!buried || !networked) {
            return;
        }
        double hvToLvPu = nameplate.impedancePu();
        if (!hasImpedances(transformer)) {
            warnings.add(transformer
                    .place(VectorGroup.KEY.name())
                    .describe("the buried delta carries ground-fault current, and its own leakage is taken as "
                            + Quantities.format(hvToLvPu, Unit.RATIO) + ": give " + FROM_HV.name() + " and "
                            + FROM_LV.name() + " from the test report"));
            return;
        }
        double movedPu = hvToLvPu * Math.abs(exactHvShare(transformer, hvToLvPu) - hvShare(transformer, hvToLvPu));
        if (movedPu > LEAST_LEAKAGE_PU) {
            warnings.add(transformer
                    .place(FROM_HV.name())
                    .describe(
                            "the three impedances give a winding a negative leakage, which is taken as zero. That moves"
                                    + " the two to the tertiary by " + Quantities.format(movedPu, Unit.RATIO)
                                    + " of the base impedance: check that all are on the transformer's rating"));
        }
    }
}
