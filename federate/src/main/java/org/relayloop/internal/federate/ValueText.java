package org.relayloop.internal.federate;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.schema.Quantities;

/**
 * A real or complex number that was published as text, as GridLAB-D, HELICS and Python write one.
 *
 * @param complex whether the text has an imaginary part or an angle
 * @param unit what follows the number, or an empty text
 */
record ValueText(Phasor value, boolean complex, String unit) {
    /** Two doubles with every digit and a unit take less than half of this. */
    private static final int LONGEST = 200;

    /** It gives no digit back, or 12d would be read as 1 at 2 degrees. */
    private static final String SIZE = "(?>" + Quantities.MAGNITUDE + ")";

    private static final String NUMBER = "([-+]?" + SIZE + ")";

    /** A format such as %f+%fj writes 1+-2j. */
    private static final String SECOND = "(?: ?([-+]) ?| )" + NUMBER;

    private static final String UNIT = " ?([\\p{L}%][\\p{L}.]*|)";
    private static final String ANGLE_UNIT = " ?(deg|rad|[dr\u00b0])";

    private static final Pattern RECTANGULAR = Pattern.compile("\\(?" + NUMBER + SECOND + " ?[ij]\\)?" + UNIT);
    private static final Pattern J_FIRST = Pattern.compile(NUMBER + " ?([-+]) ?[ij]" + NUMBER + UNIT);
    private static final Pattern POLAR = Pattern.compile(NUMBER + SECOND + ANGLE_UNIT + UNIT);
    private static final Pattern WITH_ANGLE_SIGN =
            Pattern.compile(NUMBER + " ?([\u2220<@]) ?" + NUMBER + ANGLE_UNIT + UNIT);
    private static final Pattern PAIR =
            Pattern.compile("[\\[(]{1,2} ?" + NUMBER + " ?(,) ?" + NUMBER + " ?[\\])]{1,2}" + UNIT);
    private static final Pattern IMAGINARY = Pattern.compile(NUMBER + "[ij]" + UNIT);
    private static final Pattern REAL = Pattern.compile("\\[?" + NUMBER + "]?" + UNIT);

    static Optional<ValueText> parse(String written) {
        if (written.length() > LONGEST) {
            return Optional.empty();
        }
        String text = Quantities.plain(written);
        return match(RECTANGULAR, text)
                .or(() -> match(PAIR, text))
                .or(() -> match(J_FIRST, text))
                .map(parts -> new ValueText(new Phasor(first(parts), second(parts)), true, parts.group(4)))
                .or(() -> match(POLAR, text)
                        .or(() -> match(WITH_ANGLE_SIGN, text))
                        .map(ValueText::polar))
                .or(() -> match(IMAGINARY, text)
                        .map(parts -> new ValueText(new Phasor(0, first(parts)), true, parts.group(2))))
                .or(() -> match(REAL, text)
                        .map(parts -> new ValueText(new Phasor(first(parts), 0), false, parts.group(2))));
    }

    private static Optional<Matcher> match(Pattern form, String text) {
        return Optional.of(form.matcher(text)).filter(Matcher::matches);
    }

    private static double first(Matcher parts) {
        return Double.parseDouble(parts.group(1));
    }

    private static double second(Matcher parts) {
        return ("-".equals(parts.group(2)) ? -1 : 1) * Double.parseDouble(parts.group(3));
    }

    private static ValueText polar(Matcher parts) {
        double angleRad = parts.group(4).startsWith("r") ? second(parts) : Math.toRadians(second(parts));
        return new ValueText(Phasor.polar(first(parts), angleRad), true, parts.group(5));
    }
}
