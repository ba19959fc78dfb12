package org.relayloop.internal.schema;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.document.Value;
import org.relayloop.relay.Unit;

/** Collects the warnings about values that are possible but unlikely: one for each, with the unit that would fit. */
public final class Doubts {
    /** Whether a value fits as cycles is much the same at any frequency. */
    private static final double ANY_FREQUENCY_HZ = 50;

    private static final int MOST_OFFERED = 2;

    /** A unit of another dimension, with the numbers that stand before it in practice. */
    private record Other(String symbol, Usual numbers) {}

    /** By a key's own unit, where it takes another: a voltage, a fault level, a tap and a burden. */
    private static final Map<Unit, Other> OTHER_DIMENSIONS = Map.of(
            Unit.VOLT, new Other("pu", Usual.upTo(2)),
            Unit.VOLT_AMPERE, new Other("kA", new Usual(1, 100)),
            Unit.RATIO, new Other("kV", new Usual(1, 1200)),
            Unit.OHM, new Other("VA", Usual.upTo(200)));

    private final Map<Place, String> problems = new LinkedHashMap<>();

    public List<String> warnings() {
        return problems.entrySet().stream()
                .map(entry -> entry.getKey().describe(entry.getValue()))
                .toList();
    }

    /** Notes a problem, unless its place has one. */
    public void add(Place place, String problem) {
        problems.putIfAbsent(place, problem);
    }

    /** Doubts a bare number that its key's usual range would hold in another unit. */
    void checkBare(Value value, Shape.Quantity shape, double number) {
        if (shape.unit() == Unit.RADIAN && looksLikeDegrees(number)) {
            doubt(value, shape, number, "since a bare angle is in radians", digits(value, shape) + " deg");
        } else if (!shape.usual().holds(number)) {
            String likely = inOtherUnits(digits(value, shape), shape, shape.usual()::holds);
            if (!likely.isEmpty()) {
                doubt(value, shape, number, "since a bare number is SI", likely);
            }
        }
    }

    /** People type round degrees. Radians come from a program with many digits, or are small. */
    private static boolean looksLikeDegrees(double number) {
        int decimals = BigDecimal.valueOf(number).stripTrailingZeros().scale();
        boolean twelfthOfATurn = Math.abs(Math.IEEEremainder(number, Math.PI / 6)) < 0.01;
        return (decimals <= 1 && Math.abs(number) >= 1)
                || (decimals == 2 && Math.abs(number) > Math.PI && !twelfthOfATurn);
    }

    /**
     * Doubts a key's value, with or without a unit, that does not fit the rest of the study.
     *
     * @param beside what it does not fit, as in "the rating of 30 MVA"
     * @return whether it fits, or is not given
     */
    public boolean compare(Section section, Key key, Usual usual, Supplier<String> beside) {
        if (!section.has(key) || section.inOtherUnit(key) || usual.holds(section.number(key))) {
            return true;
        }
        double number = section.number(key);
        Value value = section.value(key);
        doubt(
                value,
                key.quantity(),
                number,
                "which is very " + (Math.abs(number) < usual.least() ? "little" : "much") + " for " + beside.get(),
                inOtherUnits(digits(value, key.quantity()), key.quantity(), usual::holds));
        return false;
    }

    /** The same for a bare number alone. Whoever writes the unit of such a value means it. */
    public boolean compareBare(Section section, Key key, Usual usual, Supplier<String> beside) {
        return !section.has(key)
                || Scalars.isOff(section.text(key), key.quantity())
                || section.measure(key).unit() != Unit.NONE
                || compare(section, key, usual, beside);
    }

    private void doubt(Value value, Shape.Quantity shape, double number, String reason, String likely) {
        String text = Scalars.text(value, shape);
        String reading = Quantities.format(number, shape.unit());
        add(
                value.place(),
                (text.equals(reading) ? "this is " : Spelling.quote(text) + " is read as ") + reading + ", " + reason
                        + (likely.isEmpty() ? ": check both" : ": if you mean " + likely + ", write that"));
    }

    private static String digits(Value value, Shape.Quantity shape) {
        String text = Scalars.text(value, shape);
        for (Notation notation : shape.notations()) {
            text = notation.plainText(text, value.place());
        }
        return Quantities.split(text).map(Quantities.Written::digits).orElse("0");
    }

    /** Returns a sentence that offers a unit for a bare number that is out of range, or an empty text. */
    static String forgottenUnit(String text, Shape.Quantity shape) {
        String likely = Quantities.split(text)
                .map(written -> inOtherUnits(
                        written.digits(),
                        shape,
                        number -> shape.holds(number) && shape.usual().holds(number)))
                .orElse("");
        return likely.isEmpty() ? "" : ". If you mean " + likely + ", write that";
    }

    private static String inOtherUnits(String digits, Shape.Quantity shape, DoublePredicate fits) {
        Stream<String> ofOtherDimension = Stream.ofNullable(
                        shape.otherUnits().isEmpty() ? null : OTHER_DIMENSIONS.get(shape.unit()))
                .filter(other -> other.numbers().holds(Double.parseDouble(digits)))
                .map(other -> digits + " " + other.symbol());
        Stream<String> ofItsOwn = commonUnits(shape.unit()).stream()
                .map(symbol -> digits + " " + symbol)
                .filter(text -> Quantities.parseAny(text)
                        .filter(measure -> shape.converts(measure.unit())
                                || fits.test(measure.at(ANY_FREQUENCY_HZ).value()))
                        .isPresent());
        return Stream.concat(ofOtherDimension, ofItsOwn).limit(MOST_OFFERED).collect(Collectors.joining(" or "));
    }

    /** Returns the units that engineers think in, the likeliest first. */
    private static List<String> commonUnits(Unit unit) {
        return switch (unit) {
            case SECOND -> List.of("ms", "cycles", "us");
            case VOLT -> List.of("kV", "V");
            case AMPERE -> List.of("kA", "A", "mA");
            case OHM -> List.of("mohm", "ohm", "kohm");
            case HENRY -> List.of("mH", "uH");
            case FARAD -> List.of("uF", "nF");
            case HERTZ -> List.of("kHz");
            case WATT -> List.of("MW", "kW", "W");
            case VOLT_AMPERE -> List.of("MVA", "kVA", "VA");
            case VAR -> List.of("Mvar", "kvar", "var");
            case RATIO, PER_UNIT -> List.of("%");
            case PER_UNIT_CURRENT -> List.of("%", "A");
            case RADIAN -> List.of("deg");
            case METRE -> List.of("km");
            default -> List.of();
        };
    }
}
