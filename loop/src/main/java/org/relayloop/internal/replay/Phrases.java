package org.relayloop.internal.replay;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Puts the figures and the names of a finding into words. */
final class Phrases {
    private Phrases() {}

    /** Returns three significant digits, with no exponent. */
    static String figure(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(value);
    }

    static String percent(double share) {
        return figure(100 * share) + " %";
    }

    static String list(List<String> names) {
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
