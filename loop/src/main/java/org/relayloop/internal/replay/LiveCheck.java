package org.relayloop.internal.replay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.internal.study.ChannelChoice;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Unit;

/** Gives what a running plant feeds a relay the checks of wiring and scale that a record gets. */
public final class LiveCheck {
    /** The checks read no more points of a cycle than this. */
    private static final int ROWS_PER_CYCLE = 64;

    /** The wiring is judged by a load that is steady for two whole cycles. */
    private static final int STEADY_CYCLES = 2;

    private final RelayPlan relay;
    private final Place place;
    private final Nameplate nameplate;
    private final double cycleNs;
    private final HeldRecording recording;
    private final Map<String, List<ChannelChoice>> chosen = new HashMap<>();
    private long firstNs;

    /** @param scaled tells whether the study gives a signal a scale, and so vouches for its size */
    public LiveCheck(RelayPlan relay, Place place, Predicate<String> scaled) {
        this.relay = relay;
        this.place = place;
        nameplate = relay.settings().nameplate();
        cycleNs = 1e9 / nameplate.frequencyHz();
        recording = new HeldRecording(nameplate.inputs());
        for (int k = 0; k < nameplate.inputs().size(); k++) {
            String name = nameplate.inputs().get(k).name();
            OptionalDouble scale = scaled.test(name) ? OptionalDouble.of(1) : OptionalDouble.empty();
            if (!nameplate.missingInputs().contains(name)) {
                chosen.put(name, List.of(new ChannelChoice(String.valueOf(k + 1), scale, place)));
            }
        }
    }

    /**
     * Takes a plant's first RMS phasors to have held before a time. A false trip may end a miswired load sooner than it
     * could be judged. Call it before {@link #add}.
     */
    public void steadyUntil(long timeNs, List<Phasor> phasors) {
        for (int row = STEADY_CYCLES * ROWS_PER_CYCLE; row > 0; row--) {
            long rowNs = timeNs - row * (long) Math.ceil(cycleNs / ROWS_PER_CYCLE);
            double angleRad = 2 * Math.PI * (double) rowNs / cycleNs;
            add(
                    rowNs,
                    phasors.stream()
                            .mapToDouble(phasor -> phasor.instant(StrictMath.sin(angleRad), StrictMath.cos(angleRad)))
                            .toArray());
        }
    }

    /** Takes the relay's inputs at a later time. */
    public void add(long timeNs, double[] inputs) {
        boolean first = recording.extent().rows() == 0;
        firstNs = first ? timeNs : firstNs;
        long atNs = timeNs - firstNs;
        boolean due = (double) (atNs - recording.extent().lastNs()) >= cycleNs / ROWS_PER_CYCLE;
        if (first || (due && (double) atNs <= Survey.MOST_CYCLES * cycleNs)) {
            recording.add(atNs, inputs);
        }
    }

    private RecordCheck check(Findings findings) {
        RelayChannels channels = new RelayChannels(recording, nameplate, chosen, new ArrayList<>());
        return new RecordCheck(recording, relay, channels, Map.of(), findings);
    }

    /** Returns the inputs that so far have held a positive level, as magnitudes do. It takes a cycle to tell. */
    public List<String> magnitudes() {
        List<Integer> standing =
                check(Findings.live(place, relay.name(), new ArrayList<>())).standing();
        return standing.stream().anyMatch(recording::everNegative)
                ? List.of()
                : standing.stream()
                        .map(input -> nameplate.inputs().get(input).name())
                        .toList();
    }

    /** Returns all that is doubtful so far. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        Findings findings = Findings.live(place, relay.name(), warnings);
        RowSurvey rows =
                new RowSurvey(recording, IntStream.range(0, nameplate.inputs().size()), nameplate.frequencyHz());
        rows.otherHz()
                .ifPresentOrElse(
                        foundHz -> findings.warn("its inputs alternate at " + Phrases.figure(foundHz)
                                + " Hz and the study states " + Quantities.format(nameplate.frequencyHz(), Unit.HERTZ)
                                + ", so the verdicts mean little: correct the study's frequency"),
                        () -> check(findings).report(rows));
        return warnings;
    }
}
