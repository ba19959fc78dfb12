package org.relayloop.relay;

import java.util.Optional;
import java.util.function.DoubleSupplier;

/** The other elements and the estimators of the same relay. One that is read takes each sample before its reader. */
public interface Peers {
    /**
     * Finds an inner signal, such as {@code leakage.hv}, or a present verdict, such as {@code differential.block}. A
     * state is 0 or 1, and a trip is read before its latch.
     */
    Optional<DoubleSupplier> find(String name);

    /** Tells whether the relay has an element that does more than observe. */
    boolean acts(String element);
}
