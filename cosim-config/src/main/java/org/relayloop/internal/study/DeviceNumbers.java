package org.relayloop.internal.study;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relayloop.internal.schema.Aliases;

/** The ANSI device numbers under which a study may name the elements. Results keep the elements' own names. */
final class DeviceNumbers {
    static final Aliases OF_ELEMENTS = new Aliases(Map.of(
            "differential", List.of("87T", "87"),
            "restricted-earth-fault", List.of("87N", "87G", "87REF", "64REF"),
            "negative-sequence", List.of("87Q"),
            "overcurrent", List.of("50/51", "50", "51", "50P/51P", "50/51P", "50P", "51P"),
            "ground-overcurrent", List.of("50N/51N", "50/51N", "50N", "51N"),
            "volts-per-hertz", List.of("24"),
            "breaker-failure", List.of("50BF"),
            "lockout", List.of("86", "86T")));

    /** A word that starts with a digit, and has a signal after its dot. */
    private static final Pattern IN_AN_EQUATION = Pattern.compile("(?<![\\w./-])[0-9][\\w/]*(?=\\.[a-zA-Z])");

    private DeviceNumbers() {}

    /** Turns 87T.pickup into differential.pickup. */
    static String withNames(String equation) {
        return IN_AN_EQUATION
                .matcher(equation)
                .replaceAll(word -> Matcher.quoteReplacement(OF_ELEMENTS.nameOf(word.group())));
    }
}
