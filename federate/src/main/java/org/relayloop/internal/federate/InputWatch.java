package org.relayloop.internal.federate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.helics.Federate;
import org.relayloop.internal.replay.LiveCheck;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.internal.study.HelicsSettings;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.study.Study;
import org.relayloop.relay.Relay;
import org.relayloop.relay.Unit;

/** Checks the premises of a relay federate's verdicts: that its inputs came in time, and fit its nameplate. */
final class InputWatch {
    /** The check needs a whole cycle on its own grid, which may begin just before the signals do. */
    private static final double MAGNITUDES_SHOW_CYCLES = 2.25;

    private final Federate federate;
    private final Feed feed;
    private final Study study;
    private final RelayPlan relay;
    private final HelicsSettings settings;
    private final Place place;
    private final LiveCheck check;
    private final SkewCheck skew;
    private final Consumer<String> notes;
    private long firstNs = Relay.NEVER;
    private long liveNs = Relay.NEVER;
    private boolean magnitudesChecked;

    /** Takes the study of that relay alone. */
    InputWatch(Federate federate, Feed feed, Study study, Consumer<String> notes) {
        this.federate = federate;
        this.feed = feed;
        this.study = study;
        this.notes = notes;
        relay = study.relays().get(0);
        settings = study.surroundings().helics();
        place = study.surroundings().written().placeOf("helics");
        check = new LiveCheck(
                relay, place, signal -> settings.scale(relay, signal).isPresent());
        skew = new SkewCheck(relay.settings().nameplate());
    }

    /** Takes the inputs of a step that the relay has had. */
    void add(long timeNs, double[] inputs) {
        if (firstNs == Relay.NEVER) {
            begin(timeNs);
        }
        check.add(timeNs, inputs);
        skew.add(timeNs, feed.phasors());
        if (!magnitudesChecked) {
            if (liveNs == Relay.NEVER && Arrays.stream(inputs).anyMatch(value -> value != 0)) {
                liveNs = timeNs;
            }
            double cycles = (timeNs - liveNs) / 1e9 * study.scenario().network().frequencyHz();
            if (liveNs != Relay.NEVER && cycles > MAGNITUDES_SHOW_CYCLES) {
                magnitudesChecked = true;
                refuseMagnitudes();
            }
        }
    }

    private void begin(long timeNs) {
        firstNs = timeNs;
        if (timeNs > 0) {
            notes.accept(relay.name() + " waited until " + seconds(timeNs) + " for the plant's first values");
        }
        if (!feed.phasors().isEmpty()) {
            check.steadyUntil(timeNs, feed.phasors());
        }
    }

    private void refuseMagnitudes() {
        List<String> magnitudes = check.magnitudes();
        if (!magnitudes.isEmpty()) {
            throw federate.refuse(
                    place,
                    magnitudes.stream().map(name -> settings.key(relay, name)).collect(Collectors.joining(", "))
                            + " do not alternate, so they are magnitudes and no samples: publish instantaneous values,"
                            + " or complex phasors");
        }
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (firstNs == Relay.NEVER) {
            return warnings;
        }
        long readyNs = firstNs + Math.round(new Relay(relay.settings()).holdOffS() * 1e9);
        boolean missedEvent = !study.eventTexts().isEmpty() && study.firstEventNs() < readyNs;
        if (firstNs > 0 && (missedEvent || readyNs > study.durationNs() / 2)) {
            warnings.add(place.describe(relay.name() + " could judge nothing before " + seconds(readyNs) + ", which is "
                    + (missedEvent ? "after the study's first event" : "most of the run")
                    + ", as the plant's first values came at " + seconds(firstNs) + ": let it publish sooner"));
        }
        skew.finding().ifPresent(finding -> warnings.add(place.describe(relay.name() + ": " + finding)));
        check.warnings().stream().map(this::withKeys).forEach(warnings::add);
        return warnings;
    }

    /** The checks speak of a record's channels. */
    private String withKeys(String finding) {
        boolean mendable = settings.inputs() != HelicsSettings.Inputs.BLOCKS
                && finding.matches(".*\\b(?:channels?|scales?|inwards|ratios?)\\b.*");
        return !mendable
                ? finding
                : finding + ". A signal's channel is set under helics.keys, and its scale or sign under helics.scales";
    }

    private static String seconds(long timeNs) {
        return Quantities.format(timeNs / 1e9, Unit.SECOND);
    }
}
