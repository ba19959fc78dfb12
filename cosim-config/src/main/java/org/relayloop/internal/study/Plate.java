package org.relayloop.internal.study;

import java.util.LinkedHashMap;
import java.util.Map;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.internal.schema.Section;
import org.relayloop.relay.Unit;

/**
 * The size of a transformer as the study writes it, against which other values are measured.
 *
 * @param sides by name, the HV side first
 */
record Plate(String name, Section section, VectorGroup group, Map<String, Section> sides) {
    static Plate of(String name, Section section) {
        Map<String, Section> sides = new LinkedHashMap<>();
        for (String side : NameplateReader.SIDES) {
            if (section.values().containsKey(side)) {
                sides.put(side, new Section(section.values().get(side)));
            }
        }
        return new Plate(name, section, VectorGroup.read(section), sides);
    }

    double ratingVa() {
        return section.number(NameplateReader.RATING);
    }

    /** Returns the line-to-line voltage of the system on which a side stands. */
    double systemVoltageV(Section side) {
        return Math.sqrt(group.toBank()) * side.number(NameplateReader.VOLTAGE);
    }

    double ratedCurrentA(Section side) {
        return group.toBank() * ratingVa() / (Math.sqrt(3) * systemVoltageV(side));
    }

    double baseOhm(Section side) {
        return systemVoltageV(side) / (Math.sqrt(3) * ratedCurrentA(side));
    }

    String inWords() {
        return "the " + Quantities.format(ratingVa(), Unit.VOLT_AMPERE) + " of " + name;
    }
}
