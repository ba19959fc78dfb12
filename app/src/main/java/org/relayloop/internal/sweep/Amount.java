package org.relayloop.internal.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.internal.schema.Scalars;
import org.relayloop.internal.schema.Shape;
import org.relayloop.relay.Unit;

/**
 * A number with whatever unit it was written in.
 *
 * @param inCycles whether it counts cycles, which each case takes at its own frequency
 */
record Amount(double si, Unit unit, boolean inCycles) {
    private static Quantities.Measure measure(Value value, KeyValues key) {
        String text = Scalars.text(value, new Shape.Text("a number and its unit", 80));
        return key.measure(value)
                .filter(measure -> Double.isFinite(measure.value()))
                .orElseThrow(() -> value.place()
                        .error(Spelling.quote(text) + " is not a number: write a number and its unit, as in 20 ms"));
    }

    /** Reads two that go together. A bare number takes the other's unit. */
    static List<Amount> pair(Value first, Value second, KeyValues key) {
        Quantities.Measure one = measure(first, key);
        Quantities.Measure other = measure(second, key);
        if (one.unit() != Unit.NONE && other.unit() != Unit.NONE) {
            if (one.unit() != other.unit()) {
                throw second.place()
                        .error(
                                "this has another dimension than the value before it: give both in the same kind of unit");
            } else if (one.inCycles() != other.inCycles()) {
                one = one.at(key.frequencyHz());
                other = other.at(key.frequencyHz());
            }
        }
        Unit unit = one.unit() == Unit.NONE ? other.unit() : one.unit();
        boolean inCycles = one.inCycles() || other.inCycles();
        return List.of(new Amount(one.value(), unit, inCycles), new Amount(other.value(), unit, inCycles));
    }

    Value write(double value, Place place) {
        String symbol = inCycles ? "cycles" : unit.symbol();
        return new Value.Scalar(
                place, digits(unit == Unit.RATIO ? 100 * value : value) + (unit == Unit.NONE ? "" : " " + symbol));
    }

    static String digits(double value) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(12)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 20 ? rounded.toString() : rounded.toPlainString();
    }
}
