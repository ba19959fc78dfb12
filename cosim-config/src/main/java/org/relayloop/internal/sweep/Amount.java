package org.relayloop.internal.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.shape.Quantities;
import org.relayloop.internal.shape.Scalars;
import org.relayloop.internal.shape.Shape;
import org.relayloop.relay.Unit;

/** A number with whatever unit it was written in. */
record Amount(double si, Unit unit) {
    static Amount of(Value value) {
        String text = Scalars.text(value, new Shape.Text("a number and its unit", 80));
        return Quantities.parseAny(text)
                .map(measure -> new Amount(measure.value(), measure.unit()))
                .orElseThrow(() -> value.place()
                        .error(Spelling.quote(text) + " is not a number: write a number and its unit, as in 20 ms"));
    }

    /** Reads two that go together. A bare number takes the other's unit. */
    static List<Amount> pair(Value first, Value second) {
        Amount one = of(first);
        Amount other = of(second);
        if (one.unit != other.unit && one.unit != Unit.NONE && other.unit != Unit.NONE) {
            throw second.place()
                    .error("this has another dimension than the value before it: give both in the same kind of unit");
        }
        Unit unit = one.unit == Unit.NONE ? other.unit : one.unit;
        return List.of(new Amount(one.si, unit), new Amount(other.si, unit));
    }

    Value write(double value, Place place) {
        return new Value.Scalar(
                place,
                digits(unit == Unit.RATIO ? 100 * value : value) + (unit == Unit.NONE ? "" : " " + unit.symbol()));
    }

    static String digits(double value) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(12)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 20 ? rounded.toString() : rounded.toPlainString();
    }
}
