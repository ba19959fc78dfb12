package org.relayloop.internal.plant;

import java.util.function.DoubleSupplier;

/**
 * A quantity inside a plant, for the results alone: no relay sees it.
 *
 * @param unit its symbol, or an empty text for a state that is 0 or 1
 */
public record Trace(String name, String unit, DoubleSupplier value) {
    public boolean digital() {
        return unit.isEmpty();
    }
}
