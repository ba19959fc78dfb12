package org.relayloop.internal.replay;

import org.relayloop.internal.document.Place;
import org.relayloop.internal.recording.Recording;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFormat;
import org.relayloop.relay.Unit;

/** Chooses the step at which a record is replayed, or refuses a record that is too slow or too long. */
final class RecordStep {
    /** Straight lines between steps this close add nothing to the record's own error. */
    private static final int STEPS_PER_CYCLE = 128;

    private static final long SHORTEST_STEP_NS = 1000;

    private RecordStep() {}

    /** A fast record is taken row by row, so that the card's filter sees all of it. */
    static long stepNs(Recording recording, Study read) {
        Place place = Place.of(recording.file().toString());
        double frequencyHz = read.scenario().network().frequencyHz();
        long usualNs = recording.extent().usualStepNs((long) (Resampler.LONGEST_STEP_CYCLES * 1e9 / frequencyHz));
        if (usualNs == 0) {
            double apartS = (double) recording.extent().usualStepNs(Long.MAX_VALUE) / 1e9;
            double perCycle = 1 / (apartS * frequencyHz);
            throw place.error("its rows are " + Quantities.format(apartS, Unit.SECOND) + " apart"
                    + (perCycle > 1 && apartS > 0
                            ? ", which is " + Phrases.figure(perCycle)
                                    + " samples a cycle, and a replay needs 12 samples a cycle"
                                    + " to see the harmonics: export the event's raw or unfiltered record"
                            : ", and a replay needs 12 samples a cycle: use a faster record")
                    + ". If the times are wrong, give them their unit, as in 'time (ms)', or give --rate");
        }
        double rateHz = read.relays().stream()
                .mapToDouble(relay -> 2 * relay.settings().card().rateHz())
                .reduce(STEPS_PER_CYCLE * frequencyHz, Math::max);
        long stepNs = usualNs == read.scenario().stepNs()
                ? usualNs
                : Math.max(SHORTEST_STEP_NS, Math.min(usualNs, (long) (1e9 / rateHz)));
        if (recording.extent().lastNs() / stepNs > 10 * StudyFormat.MAX_STEPS
                || recording.extent().lastNs() / stepNs
                        > 1_000_000 + 1000 * recording.extent().rows()) {
            throw place.error("it spans "
                    + Quantities.format((double) recording.extent().lastNs() / 1e9, Unit.SECOND) + " in "
                    + recording.extent().rows()
                    + " rows, which is too long to replay: check its times, or cut it into parts");
        }
        return stepNs;
    }
}
