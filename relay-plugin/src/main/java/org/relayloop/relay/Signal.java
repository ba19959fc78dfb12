package org.relayloop.relay;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A named quantity that goes into the relay or comes out of it.
 *
 * @param digital whether it is a state, 0 or 1
 * @param threshold the size at which its element acts, which a report draws beside it; or NaN
 */
public record Signal(String name, Unit unit, boolean digital, String description, double threshold) {

    /** Returns a signal that takes any value. */
    public static Signal analog(String name, Unit unit, String description) {
        return new Signal(name, unit, false, description, Double.NaN);
    }

    /** Returns a signal that is 0 or 1. */
    public static Signal state(String name, String description) {
        return new Signal(name, Unit.NONE, true, description, Double.NaN);
    }

    /** Returns three analog signals, {@code name-a} to {@code name-c}. */
    public static List<Signal> perPhase(String name, Unit unit, String description) {
        return Stream.of("a", "b", "c")
                .map(phase ->
                        analog(name + "-" + phase, unit, description + ", phase " + phase.toUpperCase(Locale.ROOT)))
                .toList();
    }

    /** Returns three states, {@code name-a} to {@code name-c}. */
    public static List<Signal> statePerPhase(String name, String description) {
        return perPhase(name, Unit.NONE, description).stream()
                .map(phase -> state(phase.name, phase.description))
                .toList();
    }

    /** Returns this signal with a threshold. */
    public Signal against(double level) {
        return new Signal(name, unit, digital, description, level);
    }

    /** Returns these signals with a threshold. */
    public static List<Signal> against(double level, List<Signal> signals) {
        return signals.stream().map(signal -> signal.against(level)).toList();
    }

    Signal under(String prefix) {
        return new Signal(prefix + "." + name, unit, digital, description, threshold);
    }
}
