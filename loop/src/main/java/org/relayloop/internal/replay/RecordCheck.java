package org.relayloop.internal.replay;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relayloop.internal.recording.Recording;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.relay.Measured;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Relay;
import org.relayloop.relay.Unit;

/** Checks that a record is what one relay takes it for, and first makes its secondary values primary. */
final class RecordCheck {
    /** A converter's offset stays below this. */
    private static final double LEAST_STANDING_PU = 0.05;

    /** An RMS value's ripple stays below this share of it. */
    private static final double RIPPLE_SHARE = 0.2;

    /** No recorder's range ends below these shares of the rated peak. */
    private static final double LEAST_CURRENT_RANGE_PU = 1;

    private static final double LEAST_VOLTAGE_RANGE_PU = 0.5;

    /** A difference above this, and above this share of the current, is a fault's. */
    private static final double FAULT_PU = 0.25;

    private static final double FAULT_SHARE = 0.3;

    /** The harmonics of an exciting current that is large enough to matter, as a share of its fundamental. */
    private static final double LEAST_CORE_DISTORTION = 0.15;

    private final RelayPlan relay;
    private final Nameplate nameplate;
    private final RelayChannels channels;
    private final Findings findings;
    private final Survey survey;
    private final VoltageCheck.Evidence evidence;

    /** Takes the ratios that the study gives, by input. A relay has had a plant's values already, so those stay as they are. */
    RecordCheck(
            Recording recording,
            RelayPlan relay,
            RelayChannels channels,
            Map<String, Double> ratios,
            Findings findings) {
        this.relay = relay;
        this.channels = channels;
        this.findings = findings;
        nameplate = relay.settings().nameplate();
        Survey asWritten = new Survey(recording, nameplate, channels.taps());
        evidence = new VoltageCheck(asWritten, channels).evidence();
        boolean scaled = !findings.live()
                && !asWritten.cycles.isEmpty()
                && new RatioScaling(asWritten, channels, findings).scale(ratios);
        survey = scaled ? new Survey(recording, nameplate, channels.taps()) : asWritten;
    }

    /** Returns the points that map as voltages to ground what lies between the lines, by both its names and its size. */
    List<String> mappingLineVoltagesToGround() {
        return survey.vts.stream()
                .filter(set -> !nameplate.singlePhase()
                        && !channels.betweenLines(set)
                        && new VoltageCheck(survey, channels).readsLineToLine(set)
                        && set.inputs()
                                .allMatch(input -> channels.channels(input)
                                        .allMatch(channel -> ChannelNames.line(channel) == input - set.first())))
                .map(InputSet::name)
                .toList();
    }

    /** Warns of all that is doubtful. A finding that spoils the later checks ends them. */
    void report(RowSurvey rows) {
        if (survey.cycles.isEmpty() || reportStandingValues()) {
            return;
        }
        if (!findings.live()) {
            reportClipping(rows);
        }
        new VoltageCheck(survey, channels).report(findings);
        if (new CurrentScale(survey, channels, evidence).report(findings)) {
            return;
        }
        PhaseCheck phases = new PhaseCheck(survey, channels);
        (survey.closesZone() ? imbalance(phases.expectedSequence()) : phases.reversedCt())
                .or(phases::mixedRotations)
                .ifPresent(findings::warn);
        new NeutralCheck(survey).report(findings);
    }

    private Optional<String> imbalance(int sequence) {
        Optional<String> early = beginsInFault();
        return survey.firstLoad(Survey.LEAST_LOAD_PU)
                .filter(cycle -> !nameplate.singlePhase()
                        && !coreExplains(cycle)
                        && (survey.fromTheStart(cycle) || (early.isEmpty() && !balancedBefore(cycle))))
                .flatMap(cycle -> new WiringCheck(ZoneLoad.of(survey, cycle), channels, sequence, findings)
                        .finding(survey.fromTheStart(cycle)))
                .or(() -> early);
    }

    /** A lighter load that has balanced proves the wiring, so what follows it is a fault. */
    private boolean balancedBefore(Cycle load) {
        return survey.firstLoad(0)
                .filter(light -> light.number() < load.number()
                        && survey.differencePu(light)
                                < FAULT_SHARE * light.largestCurrent().size())
                .isPresent();
    }

    /** A core's own current brings harmonics to one side alone, which a mistake in the wiring does not. */
    private boolean coreExplains(Cycle load) {
        DoubleSummaryStatistics distortionPu = survey.cts.stream()
                .filter(set -> survey.carries(load, set))
                .mapToDouble(set -> load.of(set).stream()
                        .mapToDouble(Cycle.Wave::distortion)
                        .max()
                        .orElseThrow())
                .summaryStatistics();
        return survey.differencePu(load)
                < Math.min(FAULT_PU, (distortionPu.getMax() - distortionPu.getMin()) / LEAST_CORE_DISTORTION);
    }

    /** Returns the inputs of the sets that hold a level, and never alternate. */
    List<Integer> standing() {
        return InputSet.all(nameplate).stream()
                .filter(set -> set.measured() != Measured.NEUTRAL && stands(set))
                .flatMapToInt(channels::mapped)
                .boxed()
                .toList();
    }

    private boolean reportStandingValues() {
        List<Integer> standing = standing();
        if (!standing.isEmpty()) {
            findings.warn(
                    channels.names(standing) + " do not alternate, so they may be RMS values or phasors, and the relay"
                            + " takes instantaneous samples: "
                            + findings.either(
                                    "map the waveforms, or check the unit of the record's times",
                                    "publish waveforms, or complex phasors"));
        }
        return !standing.isEmpty();
    }

    /** Tells whether a set's phases all hold a level at some time, and none ever alternates. */
    private boolean stands(InputSet set) {
        return survey.cycles.stream()
                        .anyMatch(cycle -> cycle.of(set).stream()
                                .limit(survey.phases())
                                .allMatch(wave -> Math.abs(wave.mean()) > LEAST_STANDING_PU
                                        && wave.rms() < RIPPLE_SHARE * Math.abs(wave.mean())))
                && survey.cycles.stream()
                        .flatMap(cycle -> cycle.of(set).stream())
                        .noneMatch(wave -> wave.sinusoidal() && wave.size() > Math.abs(wave.mean()));
    }

    private void reportClipping(RowSurvey rows) {
        List<Integer> clipped = new ArrayList<>();
        long firstNs = Long.MAX_VALUE;
        List<List<Tap>> taps = channels.taps();
        for (InputSet set : InputSet.all(nameplate)) {
            double leastPu = set.measured() == Measured.VOLTAGES ? LEAST_VOLTAGE_RANGE_PU : LEAST_CURRENT_RANGE_PU;
            double least = leastPu * Math.sqrt(2) * survey.rated(set);
            for (int input : set.inputs().toArray()) {

                for (Tap tap : taps.get(input)) {
                    Optional<RowSurvey.Flat> flat =
                            rows.flat(tap.channel()).filter(own -> own.size() * Math.abs(tap.factor()) >= least);
                    if (flat.isPresent()) {
                        clipped.add(input);
                        firstNs = Math.min(firstNs, flat.get().atNs());
                    }
                }
            }
        }
        if (!clipped.isEmpty()) {
            findings.warn("the recorder has clipped " + channels.names(clipped) + ", first at "
                    + Quantities.format((double) firstNs / 1e9, Unit.SECOND)
                    + ", and the relay takes the flat tops as true: use a record with a wider range, or trust no"
                    + " verdict from then on");
        }
    }

    private Optional<String> beginsInFault() {
        Cycle first = survey.cycles.get(0);
        double differencePu = survey.differencePu(first);
        // Inrush is no sinusoid, and a fault's current becomes one. A relay with a short window may have seen it begin.
        boolean holdsOff = new Relay(relay.settings()).holdOffS() * nameplate.frequencyHz() >= 1;
        return survey.cycles.stream()
                                .limit(holdsOff ? 2 : 1)
                                .anyMatch(cycle -> cycle.largestCurrent().sinusoidal())
                        && differencePu
                                > Math.max(
                                        FAULT_PU,
                                        FAULT_SHARE * first.largestCurrent().size())
                ? Optional.of("its first cycle already has a differential current of " + Phrases.percent(differencePu)
                        + " of the rated current. If it begins in a fault, a trip's time only shows when the relay's"
                        + " windows were full: " + findings.either("use a record with", "give it")
                        + " two cycles before the fault. If not, check "
                        + findings.either("'" + findings.key("channels") + "'", "the channels' signs and scales"))
                : Optional.empty();
    }
}
