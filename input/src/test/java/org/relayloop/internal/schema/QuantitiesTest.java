package org.relayloop.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.relayloop.internal.document.Place;
import org.relayloop.relay.Unit;

class QuantitiesTest {
    @Property(tries = 300, seed = "2")
    void aWrittenQuantityReadsBack(
            @ForAll Unit unit,
            @ForAll @IntRange(min = -999_999, max = 999_999) int digits,
            @ForAll @IntRange(min = -14, max = 8) int exponent) {
        double value = digits * Math.pow(10, exponent);
        assertThat(Quantities.parse(Quantities.format(value, unit), unit, Place.of(""))
                        .value())
                .isCloseTo(value, withinPercentage(1e-3));
    }
}
