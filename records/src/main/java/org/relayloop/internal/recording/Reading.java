package org.relayloop.internal.recording;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.OptionalDouble;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.relay.Unit;

/**
 * What the user says of a record, which overrules the file.
 *
 * @param rateHz at which its rows were sampled
 */
public record Reading(Optional<Charset> encoding, OptionalDouble rateHz) {
    public static final Reading AS_WRITTEN = new Reading(Optional.empty(), OptionalDouble.empty());

    /** Times are whole nanoseconds. */
    private static final double HIGHEST_RATE_HZ = 1e9;

    /** Reads a rate such as 20kHz, 20 kS/s or 20000. */
    public static double rateHz(String text) {
        Place place = Place.of("--rate");
        double rateHz = Quantities.parse(text.replaceFirst("(?i)(sa?|samples)/s$|sps$|hz$", "Hz"), Unit.HERTZ, place)
                .value();
        if (!(rateHz >= 1 && rateHz <= HIGHEST_RATE_HZ)) {
            throw place.error("no recorder has this rate: give 1 Hz to 1 GHz, as in 20kHz");
        }
        return rateHz;
    }
}
