package org.relayloop.relay;

import java.util.Optional;
import java.util.function.DoubleSupplier;

/** The other elements and the estimators of the same relay. One that is read takes each sample before its reader. */
public interface Peers {
    /**
     * Finds an inner signal, such as {@code leakage.hv}, or a present verdict, such as {@code differential.block}. A
     * state is 0 or 1, and a trip is read before its latch. An element goes by its name, and by its
     * type's if it is the only one of that.
     */
    Optional<DoubleSupplier> find(String name);

    /** Finds the first estimator, or element that does more than observe, that declares a signal, whatever its name. */
    default Optional<DoubleSupplier> find(Signal signal) {
        return Optional.empty();
    }

    /** Finds the data of the CT before an input, if the relay was given one that saturates. */
    default Optional<CtDataSheet> ct(Channel input) {
        return Optional.empty();
    }

    /** Returns what is 1 while any other element trips the relay, latches included. */
    DoubleSupplier othersTrip();

    /** Tells whether the relay has an element that does more than observe. */
    boolean acts(String element);
}
