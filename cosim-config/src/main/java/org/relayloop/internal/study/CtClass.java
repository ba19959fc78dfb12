package org.relayloop.internal.study;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.relay.Unit;

/** A current transformer's accuracy class, as its plate writes it. */
sealed interface CtClass {
    /** A number, with a comma for its point as some plates have. Three digits after a comma could be thousands. */
    String NUMBER = "([0-9]{1,5}(?:\\.[0-9]{1,3}|,[0-9]{1,2})?)";

    Pattern BY_VOLTAGE = Pattern.compile("(10|2\\.5)? ?[CKLT][- ]?([1-9][0-9]{1,3})");
    Pattern BY_LIMIT_FACTOR = Pattern.compile("(?:" + NUMBER
            + " ?VA[-,/ ]*)?(?:CL(?:ASS)?\\.? ?)?(5|10) ?P(R)? ?([1-9][0-9]?)" + "(?:[-,/ ]+" + NUMBER + " ?VA)?");
    Pattern BY_KNEE = Pattern.compile(
            "(?:CL(?:ASS)?\\.? ?)?(?:P?X|PS|(PXR))(?:[-,/ ]+(?:[VUE]K ?(?:>=|[=>\u2265])? ?)?" + NUMBER + " ?(K?V))?");

    /** Tells whether a gap in its core keeps the remanence to 10 %. */
    boolean lowRemanence();

    /** As C400: an error at 20 times rated current, with a voltage at its terminals. */
    record ByVoltage(double terminalV, double error) implements CtClass {
        static final int LIMIT_FACTOR = 20;

        @Override
        public boolean lowRemanence() {
            return false;
        }
    }

    /** As 30VA 5P20: an error at some times rated current, into the rated burden. */
    record ByLimitFactor(double error, int limitFactor, OptionalDouble ratedBurdenVa, boolean lowRemanence)
            implements CtClass {}

    /** As PX: the voltage from which 10 % more draws 50 % more current. */
    record ByKnee(OptionalDouble kneeV, boolean lowRemanence) implements CtClass {}

    static CtClass read(String text, Place place) {
        String code = Quantities.plain(text).toUpperCase(Locale.ROOT);
        Matcher parts = BY_VOLTAGE.matcher(code);
        if (parts.matches()) {
            return new ByVoltage(
                    Integer.parseInt(parts.group(2)), number(parts.group(1)).orElse(10) / 100);
        }
        parts = BY_LIMIT_FACTOR.matcher(code);
        if (parts.matches() && (parts.group(1) == null || parts.group(5) == null)) {
            return new ByLimitFactor(
                    Integer.parseInt(parts.group(2)) / 100.0,
                    Integer.parseInt(parts.group(4)),
                    number(parts.group(parts.group(1) != null ? 1 : 5)),
                    parts.group(3) != null);
        }
        parts = BY_KNEE.matcher(code);
        if (parts.matches()) {
            return new ByKnee(
                    parts.group(2) == null
                            ? OptionalDouble.empty()
                            : OptionalDouble.of(Quantities.parse(
                                            parts.group(2).replace(',', '.') + parts.group(3), Unit.VOLT, place)
                                    .value()),
                    parts.group(1) != null);
        }
        throw place.error(
                Spelling.quote(text)
                        + " is no protection class that is known here: write one such as C400, 30VA 5P20, 5PR20 or PX, or give the curve");
    }

    private static OptionalDouble number(@Nullable String digits) {
        return digits == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(Double.parseDouble(digits.replace(',', '.')));
    }
}
