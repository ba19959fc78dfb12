package org.relayloop.internal.shape;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.host.Memo;
import org.relayloop.relay.Unit;

/** Reads and writes a number with its unit. */
public final class Quantities {
    static final String NUMBER = "[-+]?(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?";

    private static final int LONGEST = 80;
    private static final Pattern QUANTITY = Pattern.compile("(" + NUMBER + ") *(.*)");
    private static final Map<String, Integer> PREFIXES =
            Map.of("p", -12, "n", -9, "u", -6, "m", -3, "", 0, "k", 3, "M", 6, "G", 9);

    /** Nobody means milliwatts here, so mW is far more likely a slip for MW. */
    private static final Set<Unit> POWERS = Set.of(Unit.WATT, Unit.VOLT_AMPERE, Unit.VAR);

    private record Symbol(Unit unit, int exponent, double factor) {}

    private static final Map<String, Symbol> SYMBOLS = symbols();
    private static final Memo<String, Optional<Measure>> PARSED = new Memo<>(4096);
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Zs}]+");

    /** A value in the unprefixed unit. That unit is {@link Unit#NONE} where none was written. */
    public record Measure(double value, Unit unit) {}

    private Quantities() {}

    private static Map<String, Symbol> symbols() {
        Map<String, Symbol> symbols = new TreeMap<>();
        addPrefixed(symbols, Unit.VOLT, "V");
        addPrefixed(symbols, Unit.AMPERE, "A");
        addPrefixed(symbols, Unit.OHM, "ohm", "ohms", "Ohm", "Ohms", "\u03a9");
        addPrefixed(symbols, Unit.HENRY, "H");
        addPrefixed(symbols, Unit.FARAD, "F");
        addPrefixed(symbols, Unit.SECOND, "s", "sec");
        addPrefixed(symbols, Unit.HERTZ, "Hz");
        addPrefixed(symbols, Unit.WATT, "W");
        addPrefixed(symbols, Unit.VOLT_AMPERE, "VA");
        addPrefixed(symbols, Unit.VAR, "var", "VAr", "VAR", "Var");
        addPrefixed(symbols, Unit.VOLT_SECOND, "Vs", "V.s", "V\u00b7s", "Wb");
        addPrefixed(symbols, Unit.METRE, "m");
        symbols.put("", new Symbol(Unit.NONE, 0, 1));
        symbols.put("min", new Symbol(Unit.SECOND, 0, 60));
        symbols.put("%", new Symbol(Unit.RATIO, -2, 1));
        symbols.put("pu", new Symbol(Unit.PER_UNIT, 0, 1));
        symbols.put("p.u.", new Symbol(Unit.PER_UNIT, 0, 1));
        symbols.put("rad", new Symbol(Unit.RADIAN, 0, 1));
        for (String degrees : List.of("deg", "degree", "degrees", "\u00b0", "\u00ba")) {
            symbols.put(degrees, new Symbol(Unit.RADIAN, 0, Math.PI / 180));
        }
        return symbols;
    }

    private static void addPrefixed(Map<String, Symbol> symbols, Unit unit, String... spellings) {
        PREFIXES.forEach((prefix, exponent) -> {
            for (String spelling : spellings) {
                if (exponent >= 0 || !POWERS.contains(unit)) {
                    symbols.put(prefix + spelling, new Symbol(unit, exponent, 1));
                }
            }
        });
    }

    /** Reads a quantity whose unit suits the wanted one. */
    public static Measure parse(String written, Unit wanted, Place place) {
        return parseAny(written)
                .filter(measure -> suits(measure.unit(), wanted))
                .orElseGet(() -> parseOrExplain(written, wanted, place));
    }

    private static Measure parseOrExplain(String written, Unit wanted, Place place) {
        String text = plain(written);
        Matcher parts = QUANTITY.matcher(text);
        String mend = "write "
                + (wanted == Unit.NONE ? "a number with no unit" : "a number and its unit, as in " + example(wanted));
        if (text.length() > LONGEST || !parts.matches()) {
            throw place.error(Spelling.quote(written) + " is not a number: " + mend);
        }
        String spelling = parts.group(2);
        if (spelling.matches("[,'_.]?[0-9].*")) {
            throw place.error(Spelling.quote(written)
                    + " is ambiguous: write a decimal point, and nothing between the thousands");
        }
        Symbol symbol = SYMBOLS.get(spelling);
        if (symbol == null || !suits(symbol.unit(), wanted)) {
            throw place.error(Spelling.quote(written)
                    + (symbol == null ? " has an unknown unit: " : " has the wrong dimension: ")
                    + mend
                    + otherCase(spelling, wanted));
        }
        return measure(parts.group(1), symbol);
    }

    /** Reads a quantity of any dimension, if the text is one. */
    public static Optional<Measure> parseAny(String written) {
        return written.length() > LONGEST ? Optional.empty() : PARSED.get(written, Quantities::parseAnew);
    }

    private static Optional<Measure> parseAnew(String written) {
        Matcher parts = QUANTITY.matcher(plain(written));
        Symbol symbol = parts.matches() ? SYMBOLS.get(parts.group(2)) : null;
        return Optional.ofNullable(symbol)
                .map(known -> measure(parts.group(1), known))
                .filter(measure -> Double.isFinite(measure.value()));
    }

    /** Scaling the decimal digits gives 33 ms and 0.033 s the same bits. */
    private static Measure measure(String digits, Symbol symbol) {
        return new Measure(
                new BigDecimal(digits).scaleByPowerOfTen(symbol.exponent()).doubleValue() * symbol.factor(),
                symbol.unit());
    }

    private static String plain(String text) {
        return SPACES.matcher(text)
                .replaceAll(" ")
                .strip()
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u00b5', 'u')
                .replace('\u03bc', 'u')
                .replace('\u2126', '\u03a9');
    }

    private static String otherCase(String spelling, Unit wanted) {
        boolean exists = spellings(wanted).anyMatch(spelling::equalsIgnoreCase);
        return exists ? ". Letter case matters: m is milli, M is mega and k is kilo" : "";
    }

    private static boolean suits(Unit written, Unit wanted) {
        return written == wanted
                || written == Unit.NONE
                || switch (wanted) {
                    case RATIO, PER_UNIT -> written == Unit.RATIO || written == Unit.PER_UNIT;
                    case PER_UNIT_CURRENT ->
                        written == Unit.RATIO || written == Unit.PER_UNIT || written == Unit.AMPERE;
                    default -> false;
                };
    }

    static Stream<String> spellings(Unit wanted) {
        return SYMBOLS.entrySet().stream()
                .filter(entry -> suits(entry.getValue().unit(), wanted))
                .map(Map.Entry::getKey);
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
                        POWERS.contains(unit) ? 0 : -12,
                        Math.min(wanted, unit == Unit.SECOND ? 0 : unit == Unit.METRE ? 3 : 9));
                String prefix = PREFIXES.keySet().stream()
                        .filter(key -> Objects.equals(PREFIXES.get(key), exponent))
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
