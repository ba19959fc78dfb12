package org.relayloop.internal.schema;

import org.relayloop.relay.Setting;
import org.relayloop.relay.Unit;

/** The sizes that a value has in practice, whatever its sign. Zero is always usual, since it needs no unit. */
public record Usual(double least, double most) {
    public static final Usual ANY = upTo(Double.POSITIVE_INFINITY);

    /** Switching and protection take less than a second. */
    public static final Usual UNDER_A_SECOND = upTo(Math.nextDown(1.0));

    /** Errors of measurement stay under 10 %. */
    public static final Usual AN_ERROR = upTo(Math.nextDown(0.1));

    /** The slowest elements, on overexcitation and overload, are tried within about this. */
    public static final double SLOWEST_ELEMENT_S = 30;

    /** A bank of 1 Mvar at 400 V has this. */
    private static final double LARGEST_BANK_F = 0.02;

    private static final double SHORTEST_LINE_M = 200;

    /** Instruments of the worst class turn a signal by about 2 degrees. */
    private static final double WORST_PHASE_ERROR_RAD = 0.04;

    /** A burden of 8 ohm has 18.4 mH. */
    private static final double LARGEST_SECONDARY_H = 0.1;

    /** A delay with a default below this is one of protection, and not of heating. */
    private static final double QUICK_S = 0.25;

    /** A share that cannot pass this, and is zero by default, is an error of measurement. */
    private static final double LARGEST_ERROR = 0.5;

    private static final double MOST_DEFAULTS = 10;

    public static Usual upTo(double most) {
        return new Usual(0, most);
    }

    /** Returns what holds for every key of a dimension. */
    static Usual of(Unit unit) {
        return switch (unit) {
            case FARAD -> upTo(LARGEST_BANK_F);
            case METRE -> new Usual(SHORTEST_LINE_M, Double.POSITIVE_INFINITY);
            default -> ANY;
        };
    }

    /** Returns what follows from a setting's dimension and default, so that it holds for plug-ins too. */
    static Usual of(Setting setting) {
        double fallback = setting.fixedDefault().orElse(Double.NaN);
        return switch (setting.unit()) {
            case SECOND -> fallback < QUICK_S && !setting.canBeOff() ? UNDER_A_SECOND : ANY;
            case RATIO, PER_UNIT_CURRENT -> {
                if (fallback > 0) {
                    yield upTo(MOST_DEFAULTS * fallback);
                }
                yield setting.max() <= LARGEST_ERROR ? AN_ERROR : ANY;
            }
            case RADIAN -> setting.max() < 1 ? upTo(WORST_PHASE_ERROR_RAD) : ANY;
            case HENRY -> upTo(LARGEST_SECONDARY_H);
            default -> of(setting.unit());
        };
    }

    public boolean holds(double value) {
        return value == 0 || (Math.abs(value) >= least && Math.abs(value) <= most);
    }

    public Usual times(double base) {
        return new Usual(least * base, most * base);
    }
}
