package org.relayloop.internal.premise;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Stream;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.relay.Unit;

/** One thing that a result rests on. Each finding is a warning that starts with a key, says what is wrong and ends with the fix. */
interface Premise {
    /** An element that needs no timer has answered within so many cycles. */
    double PROMPT_CYCLES = 2;

    /** Returns what can be told with no run. */
    default Stream<String> beforeRun() {
        return Stream.empty();
    }

    /** Returns all findings once the run is over. What the run has shown may replace what was only foreseen. */
    default Stream<String> afterRun(Evidence run) {
        return beforeRun();
    }

    /** Writes a figure to three digits: a finding is no measurement. */
    static String about(double value, Unit unit) {
        double scale = unit == Unit.RADIAN ? 180 / Math.PI : 1;
        double rounded =
                Double.isFinite(value) ? new BigDecimal(value * scale, new MathContext(3)).doubleValue() : value;
        return Quantities.format(rounded / scale, unit);
    }
}
