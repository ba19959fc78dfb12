package org.relayloop.internal.sweep;

import java.util.Optional;
import java.util.Set;
import org.relayloop.internal.document.JsonText;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.internal.schema.Scalars;
import org.relayloop.internal.schema.Shape;
import org.relayloop.relay.Unit;

/**
 * Reads the values that a sweep gives to one key, as that key would.
 *
 * @param shape what the key takes, if that is a number
 * @param frequencyHz the study's own, for a range that has cycles at one end alone
 */
record KeyValues(Optional<Shape.Quantity> shape, double frequencyHz) {
    private static final Set<String> SHARES = Set.of(Unit.RATIO.symbol(), Unit.PER_UNIT.symbol());

    /** Returns a value's number and unit, if it says no more than those. */
    Optional<Quantities.Measure> measure(Value value) {
        if (!(value instanceof Value.Scalar scalar)) {
            return Optional.empty();
        }
        return shape.isEmpty() ? Quantities.parseAny(scalar.text()) : Scalars.ifOnlyANumber(scalar, shape.get());
    }

    /** Tells whether a value has no unit, and means the same as it would in another amount's. */
    boolean isBareSi(Value value, Amount other) {
        return measure(value).filter(measure -> measure.unit() == Unit.NONE).isPresent()
                && !other.inCycles()
                && shape.filter(own -> own.unit() == other.unit()).isPresent();
    }

    /** Returns the symbol of a value's unprefixed unit, or an empty text. */
    String symbol(Value value) {
        return measure(value).map(measure -> measure.unit().symbol()).orElse("");
    }

    /** Returns a value for a column of the table: in SI, or as it was written if the column has another dimension. */
    String cell(Value value, String columnSymbol, double caseFrequencyHz) {
        return measure(value)
                .filter(measure -> measure.unit() == Unit.NONE
                        || measure.unit().symbol().equals(columnSymbol)
                        || (SHARES.contains(measure.unit().symbol()) && SHARES.contains(columnSymbol)))
                .map(measure -> Amount.digits(measure.at(caseFrequencyHz).value()))
                .orElseGet(() -> JsonText.inline(value));
    }
}
