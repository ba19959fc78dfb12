package org.relayloop.internal.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.recording.Recording;
import org.relayloop.internal.shape.Quantities;
import org.relayloop.internal.study.ChannelChoice;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFile;
import org.relayloop.internal.study.StudyFormat;
import org.relayloop.relay.Relay;
import org.relayloop.relay.Unit;

/** A study fitted to one record: its relays have the signals that the record has, and it lasts as long. */
public final class Replay {
    /** Straight lines between steps this close add nothing to the record's own error. */
    private static final int STEPS_PER_CYCLE = 128;

    private static final long SHORTEST_STEP_NS = 1000;

    private final Recording recording;
    private final StudyFile file;
    private final Study study;
    private final List<List<List<Tap>>> taps = new ArrayList<>();

    public Replay(StudyFile given, Recording recording) {
        this.recording = recording;
        file = ChannelChoice.completed(given, this::byName);
        Study read = read();
        if (read.relays().isEmpty()) {
            throw read.surroundings()
                    .place()
                    .error("the study has no relay, so there is nothing to replay the record on: add one");
        }
        List<String> warnings = new ArrayList<>(read.hasNetwork() ? List.of() : read.warnings());
        warnings.addAll(recording.warnings());
        for (RelayPlan relay : read.relays()) {
            Map<String, List<ChannelChoice>> chosen = ChannelChoice.of(file, relay.name());
            taps.add(relay.settings().nameplate().inputs().stream()
                    .map(input -> relay.settings().nameplate().missingInputs().contains(input.name())
                            ? List.<Tap>of()
                            : chosen.getOrDefault(input.name(), List.of()).stream()
                                    .map(choice -> Tap.of(choice, input, recording, warnings))
                                    .toList())
                    .toList());
        }
        double frequencyHz = read.scenario().network().frequencyHz();
        if (recording.frequencyHz() > 0 && Math.abs(recording.frequencyHz() / frequencyHz - 1) > 0.06) {
            warnings.add(place().describe("it states " + Quantities.format(recording.frequencyHz(), Unit.HERTZ)
                    + " and the study " + Quantities.format(frequencyHz, Unit.HERTZ)
                    + ", so the verdicts mean little: correct the study's frequency"));
        }
        long stepNs = stepNs(read);
        Study timed = read.onRecord(stepNs, recording.extent().lastNs() / stepNs, List.of());
        checkRuns(timed, warnings);
        study = read.onRecord(stepNs, timed.steps(), warnings);
    }

    private Study read() {
        try {
            return file.read();
        } catch (InputException e) {
            boolean lacking = String.valueOf(e.getMessage()).contains("which the relay does not have");
            throw lacking
                    ? new InputException(e.getMessage() + ". Map the channels of " + recording.file()
                            + " under the relay's 'channels': the inspect command proposes them")
                    : e;
        }
    }

    private Place place() {
        return Place.of(recording.file().toString());
    }

    /** Finds a channel that is named as a relay's signal: R1.hv.va, T1.hv.va or hv.va. */
    private OptionalInt byName(List<String> names) {
        for (String name : names) {
            // What a recorder calls HV IN is often the sum of the three phases, and no neutral's own current.
            int[] found = Arrays.stream(Tap.named(recording, name))
                    .filter(k -> !name.endsWith(".in")
                            || recording.analog().get(k).name().contains("."))
                    .toArray();
            if (found.length > 1) {
                throw place().error("it has " + found.length + " channels called " + name
                        + ", which is ambiguous: map one by its number under the relay's 'channels'");
            } else if (found.length == 1) {
                return OptionalInt.of(found[0] + 1);
            }
        }
        return OptionalInt.empty();
    }

    /** A fast record is taken row by row, so that the card's filter sees all of it. */
    private long stepNs(Study read) {
        double frequencyHz = read.scenario().network().frequencyHz();
        long usualNs = recording.extent().usualStepNs((long) (Resampler.LONGEST_STEP_CYCLES * 1e9 / frequencyHz));
        if (usualNs == 0) {
            throw place().error(
                            "its rows are "
                                    + Quantities.format(
                                            (double) recording.extent().usualStepNs(Long.MAX_VALUE) / 1e9, Unit.SECOND)
                                    + " apart, and a replay needs 12 samples a cycle: use a faster record, or give the times their unit, as in 'time (ms)'");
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
            throw place().error("it spans "
                    + Quantities.format((double) recording.extent().lastNs() / 1e9, Unit.SECOND) + " in "
                    + recording.extent().rows()
                    + " rows, which is too long to replay: check its times, or cut it into parts");
        }
        return stepNs;
    }

    /** Reads as far as it takes to know that the relays can judge, and to check their wiring. */
    private void checkRuns(Study timed, List<String> warnings) {
        double holdOffS = timed.relays().stream()
                .mapToDouble(relay -> new Relay(relay.settings()).holdOffS())
                .max()
                .orElseThrow();
        long stepNs = timed.scenario().stepNs();
        List<LoadFinder> finders = timed.relays().stream()
                .map(relay -> new LoadFinder(relay.settings().nameplate(), stepNs))
                .toList();
        try (RecordPlant plant = plant(timed)) {
            for (long step = 0;
                    step < timed.steps()
                            && ((double) plant.longestRunNs() <= holdOffS * 1e9
                                    || finders.stream().anyMatch(LoadFinder::searching));
                    step++) {
                for (int relay = 0; relay < finders.size(); relay++) {
                    finders.get(relay).add(plant, relay);
                }
                plant.step();
            }
            if (plant.longestRunNs() == 0) {
                throw place().error(
                                "no two neighbouring rows have a value for every signal, so a channel may be empty: find it with the inspect command, and list it under the relay's 'without'");
            } else if ((double) plant.longestRunNs() <= holdOffS * 1e9) {
                throw place().error("its longest stretch with every sample is "
                        + Quantities.format((double) plant.longestRunNs() / 1e9, Unit.SECOND) + ", and the relay needs "
                        + Quantities.format(holdOffS, Unit.SECOND)
                        + " to fill its windows: use a longer record, or check its unit of time");
            }
        }
        for (int relay = 0; relay < finders.size(); relay++) {
            RelayPlan plan = timed.relays().get(relay);
            finders.get(relay)
                    .load()
                    .flatMap(load -> new WiringCheck(plan.settings().nameplate(), load).finding())
                    .ifPresent(text -> warnings.add(place().describe(plan.name() + ": " + text)));
        }
    }

    public StudyFile file() {
        return file;
    }

    public Study study() {
        return study;
    }

    public RecordPlant plant() {
        return plant(study);
    }

    private RecordPlant plant(Study timed) {
        return new RecordPlant(
                recording,
                taps,
                timed.scenario().network().frequencyHz(),
                timed.scenario().stepNs());
    }
}
