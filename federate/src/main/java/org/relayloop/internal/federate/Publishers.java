package org.relayloop.internal.federate;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.helics.Federate;
import org.relayloop.internal.helics.Roster;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.internal.study.Study;
import org.relayloop.relay.Unit;

/**
 * Notices a plant that leaves too soon. A phasor may rightly stay as it is, and HELICS lets the others run on with the
 * last values, so only the broker can tell.
 */
final class Publishers {
    /** So many publications show a rhythm, and a silence of so many of its longest gaps breaks it. */
    private static final int RHYTHM_PUBLICATIONS = 10;

    private static final int MISSED_BEATS = 4;

    private static final class Publisher {
        final String name;
        final String firstKey;

        /** One that does not wait for the relay may run ahead, and rightly leave before its values are used. */
        final boolean follows;

        long heardAtStep = -1;
        long longestGapSteps;
        long publications;
        boolean left;

        Publisher(String name, String firstKey, boolean follows) {
            this.name = name;
            this.firstKey = firstKey;
            this.follows = follows;
        }
    }

    private final Federate federate;
    private final Study study;
    private final long stepsPerCycle;
    private final Map<String, Publisher> byName = new LinkedHashMap<>();
    private final Map<String, Publisher> byKey = new HashMap<>();

    Publishers(Federate federate, Study study, List<String> keys) {
        this.federate = federate;
        this.study = study;
        stepsPerCycle = (long) Math.ceil(1e9
                / study.scenario().network().frequencyHz()
                / study.scenario().stepNs());
        Roster roster = federate.roster();
        Set<String> followers = roster.followers();
        for (String key : keys) {
            String name = roster.publisherOf(key).orElse("");
            byKey.put(key, byName.computeIfAbsent(name, unused -> new Publisher(name, key, followers.contains(name))));
        }
    }

    void heard(String key, long step) {
        Publisher publisher = byKey.get(key);
        if (publisher != null && publisher.heardAtStep != step) {
            if (publisher.publications++ > 0) {
                publisher.longestGapSteps = Math.max(publisher.longestGapSteps, step - publisher.heardAtStep);
            }
            publisher.heardAtStep = step;
        }
    }

    /** Asks after the silent ones once a cycle. The last call is a cycle before the end, since a plant may leave at the end. */
    void check(long step) {
        if (step == study.steps() || (study.steps() - step) % stepsPerCycle != 0) {
            return;
        }
        Roster roster = federate.roster();
        for (Publisher publisher : byName.values()) {
            long silentSteps = step - publisher.heardAtStep;
            if (silentSteps > publisher.longestGapSteps || (publisher.follows && silentSteps > 0)) {
                // One that the broker cannot name may be any that has left.
                publisher.left = publisher.left
                        || (publisher.name.isEmpty()
                                ? !roster.gone().isEmpty()
                                : roster.gone().contains(publisher.name));
                boolean brokeOff = publisher.publications >= RHYTHM_PUBLICATIONS
                        && silentSteps > MISSED_BEATS * publisher.longestGapSteps;
                if (publisher.left && (publisher.follows || brokeOff)) {
                    // The error says it all, and needs no warning beside it.
                    publisher.left = false;
                    throw federate.fail("the signals are stale: their publisher has left. " + silence(publisher)
                            + ". See why it ended, and keep it in the federation for the study's duration");
                }
            }
        }
    }

    private String silence(Publisher publisher) {
        return "Nothing came from "
                + (publisher.name.isEmpty() ? "the publisher" : Spelling.quote(publisher.name) + ", the publisher")
                + " of " + publisher.firstKey
                + (publisher.publications == 0
                        ? ", at all"
                        : ", after "
                                + Quantities.format(
                                        publisher.heardAtStep * study.scenario().stepNs() / 1e9, Unit.SECOND));
    }

    /** Warns of those that fell silent, and may have left at any time since. */
    List<String> warnings() {
        return byName.values().stream()
                .filter(publisher -> publisher.left
                        && study.steps() - publisher.heardAtStep > Math.max(stepsPerCycle, publisher.longestGapSteps))
                .map(publisher -> "the plant may have ended early, and the relay has run on with its last values. "
                        + silence(publisher) + ". To settle it, let it subscribe to the trip, or publish at every step")
                .toList();
    }
}
