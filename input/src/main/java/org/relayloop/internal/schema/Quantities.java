package org.relayloop.internal.schema;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.host.Memo;
import org.relayloop.relay.Unit;

/** Reads and writes a number with its unit. */
public final class Quantities {
    /** A regular expression for a number with no sign. */
    public static final String MAGNITUDE = "(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?";

    static final int LONGEST = 80;

    private static final Pattern QUANTITY = Pattern.compile("([-+]?" + MAGNITUDE + ") *(.*)");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Zs}]+");
    private static final double MEGOHM = 1e6;
    private static final Memo<String, Optional<Written>> PARSED = new Memo<>(4096);

    /**
     * A value in the unprefixed unit. That unit is {@link Unit#NONE} where none was written.
     *
     * @param inCycles whether it is a time that still counts cycles
     */
    public record Measure(double value, Unit unit, boolean inCycles) {
        public Measure(double value, Unit unit) {
            this(value, unit, false);
        }

        /** Returns it with any cycles turned into seconds. */
        public Measure at(double frequencyHz) {
            return inCycles ? new Measure(value / frequencyHz, unit) : this;
        }

        /** Returns a text that reads back to the same bits. */
        public String text() {
            return switch (unit) {
                case NONE -> Double.toString(value);
                case RATIO -> BigDecimal.valueOf(value).scaleByPowerOfTen(2).toPlainString() + " %";
                default -> value + " " + (inCycles ? "cycles" : unit.symbol());
            };
        }
    }

    /** A number and what follows it, with what they mean in this letter case and what they could in any. */
    record Written(String digits, String spelling, Optional<Measure> exact, List<Measure> inAnyCase) {}

    private Quantities() {}

    /** Reads a quantity whose unit suits the wanted one. */
    public static Measure parse(String text, Unit wanted, Place place) {
        Measure measure = parse(text, new Shape.Quantity(wanted, -Double.MAX_VALUE, Double.MAX_VALUE), place);
        if (measure.inCycles()) {
            throw noCycles(text, place);
        }
        return measure;
    }

    static InputException noCycles(String text, Place place) {
        return place.error(Spelling.quote(text) + " needs a frequency, and there is none here: give it in seconds");
    }

    /** Reads a quantity for a key. Where the letter case leaves milli and mega open, the key's range decides. */
    static Measure parse(String text, Shape.Quantity shape, Place place) {
        Written written = split(text)
                .orElseThrow(() -> place.error(Spelling.quote(text) + " is not a number: " + howToWrite(shape)));
        Measure exact = written.exact().filter(each -> shape.takes(each.unit())).orElse(null);
        if (exact != null && (!written.spelling().startsWith("M") || mayBeMeant(exact, shape))) {
            return exact;
        }
        List<Measure> readings = written.inAnyCase().stream()
                .filter(each -> shape.takes(each.unit()))
                .toList();
        if (readings.isEmpty()) {
            throw place.error(Spelling.quote(text) + whyUnread(written, shape));
        }
        List<Measure> possible =
                readings.stream().filter(each -> mayBeMeant(each, shape)).toList();
        if (possible.size() > 1) {
            throw place.error(Spelling.quote(text) + " can be read in two ways: write "
                    + possible.stream()
                            .map(each -> format(each.value(), each.unit()))
                            .collect(Collectors.joining(" or "))
                    + ", in that letter case");
        }
        return possible.isEmpty() ? Objects.requireNonNullElse(exact, readings.get(0)) : possible.get(0);
    }

    /** Where megohms are possible at all, too many of them mean an open circuit, and never a bolted one. */
    private static boolean mayBeMeant(Measure measure, Shape.Quantity shape) {
        return measure.unit() != shape.unit()
                || shape.holds(measure.value())
                || (shape.unit() == Unit.OHM && shape.max() >= MEGOHM);
    }

    private static String whyUnread(Written written, Shape.Quantity shape) {
        if (written.spelling().matches("[,'_.]?[0-9].*")) {
            return " is ambiguous: write a decimal point, and nothing between the thousands";
        }
        return (written.inAnyCase().isEmpty() ? " has an unknown unit: " : " has the wrong dimension: ")
                + howToWrite(shape);
    }

    private static String howToWrite(Shape.Quantity shape) {
        return shape.unit() == Unit.NONE
                ? "write a number with no unit"
                : "write a number and its unit, as in " + example(shape.unit()) + Scalars.otherForms(shape);
    }

    /** Reads a quantity of any dimension, if the text is one and can be read in only one way. */
    public static Optional<Measure> parseAny(String text) {
        return split(text)
                .flatMap(written -> written.exact()
                        .or(() -> written.inAnyCase().size() == 1
                                ? Optional.of(written.inAnyCase().get(0))
                                : Optional.empty()))
                .filter(measure -> Double.isFinite(measure.value()));
    }

    static Optional<Written> split(String text) {
        return text.length() > LONGEST ? Optional.empty() : PARSED.get(text, Quantities::splitAnew);
    }

    private static Optional<Written> splitAnew(String text) {
        Matcher parts = QUANTITY.matcher(plain(text));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String digits = parts.group(1);
        String spelling = parts.group(2).replace(" ", "");
        return Optional.of(new Written(
                digits,
                spelling,
                Symbols.exactly(spelling).map(symbol -> measure(digits, symbol)),
                Symbols.inAnyCase(spelling).stream()
                        .map(symbol -> measure(digits, symbol))
                        .distinct()
                        .sorted(Comparator.comparingDouble(Measure::value))
                        .toList()));
    }

    /** Scaling the decimal digits gives 33 ms and 0.033 s the same bits. */
    private static Measure measure(String digits, Symbols.Symbol symbol) {
        return new Measure(
                new BigDecimal(digits).scaleByPowerOfTen(symbol.exponent()).doubleValue() * symbol.factor(),
                symbol.unit(),
                symbol.inCycles());
    }

    /** Returns a text with one plain space for each run of spaces, and one form of the minus, micro and ohm signs. */
    public static String plain(String text) {
        return SPACES.matcher(text)
                .replaceAll(" ")
                .strip()
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u00b5', 'u')
                .replace('\u03bc', 'u')
                .replace('\u039c', 'u')
                .replace('\u2126', '\u03a9');
    }

    static boolean suits(Unit written, Unit wanted) {
        return written == wanted
                || written == Unit.NONE
                || switch (wanted) {
                    case RATIO, PER_UNIT -> written == Unit.RATIO || written == Unit.PER_UNIT;
                    case PER_UNIT_CURRENT ->
                        written == Unit.RATIO || written == Unit.PER_UNIT || written == Unit.AMPERE;
                    default -> false;
                };
    }

    private static String example(Unit unit) {
        return format(
                switch (unit) {
                    case RATIO, PER_UNIT, PER_UNIT_CURRENT, OHM -> 0.5;
                    case VOLT, METRE -> 20e3;
                    case HENRY, SECOND -> 20e-3;
                    case FARAD -> 20e-6;
                    case WATT, VOLT_AMPERE, VAR -> 20e6;
                    case RADIAN -> Math.PI / 6;
                    default -> 60;
                },
                unit);
    }

    /** Writes a value to six digits, as a study would. */
    public static String format(double value, Unit unit) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        return switch (unit) {
            case NONE -> digits(value, 0);
            case RATIO -> digits(value, 2) + " %";
            case PER_UNIT, PER_UNIT_CURRENT -> digits(value, 0) + " pu";
            case RADIAN -> digits(Math.toDegrees(value), 0) + " deg";
            default -> {
                int wanted = value == 0 ? 0 : 3 * (int) Math.floor(Math.log10(Math.abs(value)) / 3 + 1e-9);
                int exponent = Math.max(
                        Symbols.POWERS.contains(unit) ? 0 : -12,
                        Math.min(wanted, unit == Unit.SECOND ? 0 : unit == Unit.METRE ? 3 : 9));
                String prefix = Symbols.PREFIXES.keySet().stream()
                        .filter(key -> Objects.equals(Symbols.PREFIXES.get(key), exponent))
                        .findAny()
                        .orElseThrow();
                yield digits(value, -exponent) + " " + prefix + unit.symbol();
            }
        };
    }

    private static String digits(double value, int powerOfTen) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(6))
                .scaleByPowerOfTen(powerOfTen)
                .stripTrailingZeros();
        return Math.abs(rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString();
    }
}
