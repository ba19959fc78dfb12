package org.relayloop.internal.study;

import java.util.Objects;
import java.util.OptionalDouble;
import org.relayloop.internal.schema.Key;
import org.relayloop.internal.schema.Notation;
import org.relayloop.internal.schema.Section;
import org.relayloop.relay.Unit;

/**
 * Where a study's GridLAB-D models stand when it begins.
 *
 * @param timeOfDayS from midnight of a model's first day, or nothing for its own start
 * @param randomSeed for a model that sets none. It is never 0, which GridLAB-D takes from the wall clock
 */
public record GlmClock(OptionalDouble timeOfDayS, int randomSeed) {
    private static final double HOUR_S = 3600;
    private static final double LATEST_S = 366 * 24 * HOUR_S;

    /** A bare number up to this was most likely meant as an hour. */
    private static final double LARGEST_HOUR = 48;

    private static final Notation CLOCK = Notation.of(
            "18:30",
            "(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d))?",
            (parts, place) -> 60 * (60 * Long.parseLong(parts.group(1)) + Long.parseLong(parts.group(2)))
                    + Long.parseLong(Objects.requireNonNullElse(parts.group(3), "0"))
                    + " s");

    static final Key TIME_OF_DAY = Key.number(
                    "time-of-day",
                    Unit.SECOND,
                    0,
                    LATEST_S,
                    "When the study begins by the clocks of its GridLAB-D models, from midnight of their first day")
            .orAs(CLOCK)
            .otherwise("each model's starttime");

    static GlmClock read(Section top) {
        if (top.has(TIME_OF_DAY) && top.measure(TIME_OF_DAY).unit() == Unit.NONE) {
            double seconds = top.number(TIME_OF_DAY);
            if (seconds > 0 && seconds <= LARGEST_HOUR) {
                throw top.error(
                        TIME_OF_DAY, "a bare number is seconds: write the hour as in \"18:30\", or add the unit s");
            }
        }
        return new GlmClock(
                top.optional(TIME_OF_DAY), 1 + (int) ((long) top.number(StudyFormat.SEED) % (Integer.MAX_VALUE - 1)));
    }
}
