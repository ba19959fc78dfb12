package org.relayloop.internal.replay;

import java.util.ArrayList;
import java.util.List;
import org.relayloop.internal.document.Place;

/** What the checks say of one relay on one record, or on what a plant has fed it. */
final class Findings {
    private final Place place;
    private final String relay;
    private final List<String> warnings;
    private final List<String> notes;
    private final boolean live;

    /** Adds to two lists: of doubts, and of what was done and leaves no doubt. */
    Findings(Place place, String relay, List<String> warnings, List<String> notes) {
        this(place, relay, warnings, notes, false);
    }

    private Findings(Place place, String relay, List<String> warnings, List<String> notes, boolean live) {
        this.live = live;
        this.place = place;
        this.relay = relay;
        this.warnings = warnings;
        this.notes = notes;
    }

    /** For signals that come from a running plant. */
    static Findings live(Place place, String relay, List<String> warnings) {
        return new Findings(place, relay, warnings, new ArrayList<>(), true);
    }

    boolean live() {
        return live;
    }

    /** Chooses between two texts. A plant's signals have no ratios and no line-to-line forms, so the mends differ. */
    String either(String ofRecord, String ofPlant) {
        return live ? ofPlant : ofRecord;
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
