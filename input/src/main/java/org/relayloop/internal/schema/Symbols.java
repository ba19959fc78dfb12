package org.relayloop.internal.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.relayloop.relay.Unit;

/** The spellings of units, in their right letter case and in any other. */
final class Symbols {
    static final Map<String, Integer> PREFIXES =
            Map.of("p", -12, "n", -9, "u", -6, "m", -3, "", 0, "k", 3, "M", 6, "G", 9);

    /** Nobody means milliwatts here, so mW is MW. */
    static final Set<Unit> POWERS = Set.of(Unit.WATT, Unit.VOLT_AMPERE, Unit.VAR);

    /** Nobody means a million of these, so MS is ms. */
    private static final Set<Unit> NEVER_MEGA = Set.of(Unit.SECOND, Unit.HENRY, Unit.FARAD, Unit.AMPERE, Unit.METRE);

    /** What a spelling means. A time in cycles still needs the study's frequency. */
    record Symbol(Unit unit, int exponent, double factor, boolean inCycles) {}

    private record Family(Symbol symbol, boolean prefixed, List<String> spellings) {}

    private static final List<Family> FAMILIES = List.of(
            prefixed(Unit.VOLT, "V", "volt", "volts"),
            prefixed(Unit.AMPERE, "A", "amp", "amps", "ampere", "amperes"),
            prefixed(Unit.OHM, "ohm", "ohms", "Ohm", "Ohms", "\u03a9"),
            prefixed(Unit.HENRY, "H"),
            prefixed(Unit.FARAD, "F"),
            prefixed(Unit.SECOND, "s", "sec", "secs", "second", "seconds"),
            prefixed(Unit.HERTZ, "Hz", "hertz"),
            prefixed(Unit.WATT, "W", "watt", "watts"),
            prefixed(Unit.VOLT_AMPERE, "VA"),
            prefixed(Unit.VAR, "var", "vars"),
            prefixed(Unit.VOLT_SECOND, "Vs", "V.s", "V\u00b7s", "Wb"),
            prefixed(Unit.METRE, "m"),
            plain(new Symbol(Unit.NONE, 0, 1, false), ""),
            plain(new Symbol(Unit.SECOND, 0, 60, false), "min"),
            plain(new Symbol(Unit.SECOND, 0, 1, true), "cycles", "cycle", "cyc"),
            plain(new Symbol(Unit.RATIO, -2, 1, false), "%", "percent"),
            plain(new Symbol(Unit.PER_UNIT, 0, 1, false), "pu", "p.u.", "p.u"),
            plain(new Symbol(Unit.RADIAN, 0, 1, false), "rad"),
            plain(new Symbol(Unit.RADIAN, 0, Math.PI / 180, false), "deg", "degree", "degrees", "\u00b0", "\u00ba"));

    private static final Map<String, Symbol> EXACT = new HashMap<>();
    private static final Map<String, List<Symbol>> IN_ANY_CASE = new HashMap<>();

    static {
        for (Family family : FAMILIES) {
            (family.prefixed() ? PREFIXES : Map.of("", 0)).forEach((prefix, exponent) -> add(family, prefix, exponent));
        }
        // Capacitors' plates and older drawings write MF for microfarads.
        IN_ANY_CASE.put("mf", List.of(new Symbol(Unit.FARAD, -6, 1, false), new Symbol(Unit.FARAD, -3, 1, false)));
    }

    private Symbols() {}

    private static Family prefixed(Unit unit, String... spellings) {
        return new Family(new Symbol(unit, 0, 1, false), true, List.of(spellings));
    }

    private static Family plain(Symbol symbol, String... spellings) {
        return new Family(symbol, false, List.of(spellings));
    }

    private static void add(Family family, String prefix, int exponent) {
        Symbol base = family.symbol();
        if (exponent < 0 && POWERS.contains(base.unit())) {
            return;
        }
        Symbol symbol = new Symbol(base.unit(), base.exponent() + exponent, base.factor(), base.inCycles());
        for (String spelling : family.spellings()) {
            EXACT.put(prefix + spelling, symbol);
            List<Symbol> alike = IN_ANY_CASE.computeIfAbsent(folded(prefix + spelling), unused -> new ArrayList<>());
            if (!alike.contains(symbol) && !(prefix.equals("M") && NEVER_MEGA.contains(base.unit()))) {
                alike.add(symbol);
            }
        }
    }

    private static String folded(String spelling) {
        return spelling.toLowerCase(Locale.ROOT);
    }

    static Optional<Symbol> exactly(String spelling) {
        return Optional.ofNullable(EXACT.get(spelling));
    }

    static List<Symbol> inAnyCase(String spelling) {
        return IN_ANY_CASE.getOrDefault(folded(spelling), List.of());
    }

    /** Returns a regular expression, in lower case, for the spellings of some units. */
    static String pattern(Predicate<Unit> wanted) {
        return FAMILIES.stream()
                .filter(family -> wanted.test(family.symbol().unit()))
                .map(family -> prefixPattern(family)
                        + family.spellings().stream()
                                .map(spelling -> spelling.equals("\u03a9") ? "[\u03a9\u2126\u03c9]" : folded(spelling))
                                .map(spelling -> spelling.replace(".", "\\."))
                                .distinct()
                                .collect(Collectors.joining("|", "(", ")")))
                .collect(Collectors.joining("|"));
    }

    private static String prefixPattern(Family family) {
        if (!family.prefixed()) {
            return "";
        }
        return POWERS.contains(family.symbol().unit()) ? "[kKmMgG]? *" : "[pPnNuU\u00b5\u03bc\u039cmMkKgG]? *";
    }
}
