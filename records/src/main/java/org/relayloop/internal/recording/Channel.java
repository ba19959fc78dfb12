package org.relayloop.internal.recording;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relayloop.relay.Unit;

/**
 * An analog channel.
 *
 * @param toPrimary its instrument transformer's ratio if it holds secondary values, and else 1
 * @param skewS how much later than its row's time it was sampled
 * @param secondary whether the file says that it holds secondary values
 */
public record Channel(String name, String phase, String unit, double toPrimary, double skewS, boolean secondary) {
    private static final Pattern UNIT = Pattern.compile(
            "([kKmM\u043a\u041a\u043cu\u00b5\u03bc]?) ?(?iu:(v|volts?|\u0432|b)|(a|amps?|amperes?|\u0430))");

    public Channel(String name, String phase, String unit, double toPrimary, double skewS) {
        this(name, phase, unit, toPrimary, skewS, false);
    }

    /** Returns volts or amperes, or {@link Unit#NONE} for any other unit. */
    public Unit dimension() {
        Matcher parts = UNIT.matcher(unit);
        return !parts.matches() ? Unit.NONE : parts.group(2) != null ? Unit.VOLT : Unit.AMPERE;
    }

    /** Returns the factor to primary volts or amperes. */
    public double toPrimarySi() {
        Matcher parts = UNIT.matcher(unit);
        return toPrimary
                * switch (parts.matches() ? parts.group(1) : "") {
                    case "" -> 1;
                    case "m", "\u043c" -> 1e-3;
                    // Those who write in capitals mean milliamperes: no current reaches a million.
                    case "M" -> dimension() == Unit.VOLT ? 1e6 : 1e-3;
                    case "u", "\u00b5", "\u03bc" -> 1e-6;
                    default -> 1e3;
                };
    }
}
