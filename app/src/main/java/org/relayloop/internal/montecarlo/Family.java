package org.relayloop.internal.montecarlo;

import java.util.Locale;

/** What happens in a case of the battery. */
public enum Family {
    INRUSH(false),
    SYMPATHETIC_INRUSH(false),
    RECOVERY_INRUSH(false),
    THROUGH_FAULT(false),
    OVERVOLTAGE(false),
    LOAD_STEP(false),
    TAP_CHANGE(false),
    BLOWN_FUSE(false),
    GROUND_FAULT(true),
    TURN_FAULT(true),
    SMALL_TURN_FAULT(true),
    TERMINAL_FAULT(true),
    ONTO_A_FAULT(true),
    EVOLVING_FAULT(true),
    FAULT_AFTER_A_FUSE(true);

    private final boolean mustTrip;

    Family(boolean mustTrip) {
        this.mustTrip = mustTrip;
    }

    public boolean mustTrip() {
        return mustTrip;
    }

    public String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
