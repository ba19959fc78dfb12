package org.relayloop.internal.replay;

import java.util.List;
import org.relayloop.internal.document.Place;

/** What the checks say of one relay on one record. */
final class Findings {
    private final Place place;
    private final String relay;
    private final List<String> warnings;
    private final List<String> notes;

    /** Adds to two lists: of doubts, and of what was done and leaves no doubt. */
    Findings(Place place, String relay, List<String> warnings, List<String> notes) {
        this.place = place;
        this.relay = relay;
        this.warnings = warnings;
        this.notes = notes;
    }

    void warn(String text) {
        warnings.add(place.describe(relay + ": " + text));
    }

    void note(String text) {
        notes.add(relay + ": " + text);
    }

    /** Returns the path of one of the relay's keys, as --set takes it. */
    String key(String name) {
        return "relays." + relay + "." + name;
    }
}
