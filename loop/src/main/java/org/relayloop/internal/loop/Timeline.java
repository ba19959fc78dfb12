package org.relayloop.internal.loop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The moments of a run. It is bounded, so that a relay that chatters does not fill the memory. */
final class Timeline {
    static final int MOST_MOMENTS = 5000;

    private final List<Outcome.Moment> moments = new ArrayList<>();

    void add(long timeNs, Outcome.Kind kind, String text) {
        if (!full()) {
            moments.add(new Outcome.Moment(timeNs, kind, text));
        }
    }

    boolean full() {
        return moments.size() == MOST_MOMENTS;
    }

    List<Outcome.Moment> upTo(long endNs) {
        return moments.stream()
                .filter(moment -> moment.timeNs() <= endNs)
                .sorted(Comparator.comparingLong(Outcome.Moment::timeNs).thenComparing(Outcome.Moment::kind))
                .toList();
    }
}
