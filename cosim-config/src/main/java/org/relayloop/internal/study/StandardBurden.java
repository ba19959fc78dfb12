package org.relayloop.internal.study;

import java.util.Map;
import java.util.regex.Matcher;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.schema.Notation;

/** One of the American standard burdens, which is named for its ohms at 60 Hz. */
record StandardBurden(double impedanceOhm, double powerFactor) {
    private static final double RATED_RAD_PER_S = 2 * Math.PI * 60;

    /** The metering burdens are nearly resistive, and the relaying ones inductive. */
    private static final Map<Double, Double> POWER_FACTORS =
            Map.of(0.1, 0.9, 0.2, 0.9, 0.5, 0.9, 0.9, 0.9, 1.8, 0.9, 1.0, 0.5, 2.0, 0.5, 4.0, 0.5, 8.0, 0.5);

    static final Notation NOTATION = Notation.sayingMore(
            "B-2",
            "b *-? *[0-9]{1,2}(?:\\.[0-9])?",
            (Matcher parts, Place place) -> read(parts.group(), place).resistanceOhm() + " ohm");

    /** Reads a text that {@link #NOTATION} matches. */
    static StandardBurden read(String text, Place place) {
        double impedanceOhm = Double.parseDouble(text.replaceAll("[^0-9.]", ""));
        Double powerFactor = POWER_FACTORS.get(impedanceOhm);
        if (powerFactor == null) {
            throw place.error(Spelling.quote(text)
                    + " is no standard burden: give B-0.1, B-0.2, B-0.5, B-0.9, B-1.8, B-1, B-2, B-4 or B-8, or ohms");
        }
        return new StandardBurden(impedanceOhm, powerFactor);
    }

    double resistanceOhm() {
        return impedanceOhm * powerFactor;
    }

    double inductanceH() {
        return impedanceOhm * Math.sqrt(1 - powerFactor * powerFactor) / RATED_RAD_PER_S;
    }
}
