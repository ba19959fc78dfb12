package org.relayloop.internal.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.relayloop.internal.network.Scenario;
import org.relayloop.internal.plant.Plant;
import org.relayloop.internal.plant.PlantListener;
import org.relayloop.internal.plant.SimulatorException;
import org.relayloop.internal.plant.Trace;
import org.relayloop.internal.study.InputChange;
import org.relayloop.internal.study.Study;
import org.relayloop.relay.Relay;

/**
 * One run of a study. In each step the plant advances, every relay takes the new values, and trips go back stamped with
 * the sample that caused them. A step in which no verdict changes allocates nothing.
 */
public final class Loop implements AutoCloseable {
    private final Study study;
    private final Timeline timeline = new Timeline();
    private final PlantLog plantLog;
    private final Plant plant;
    private final WiredRelay[] relays;
    private final InputChange[] inputChanges;
    private final long[] trippedSinceNs;
    private int nextChange;
    private long timeNs;

    /** Starts the plant and the relays, and gives them the values of time zero. */
    public Loop(Study study, BiFunction<Scenario, PlantListener, Plant> plantFactory) {
        this.study = study;
        study.eventTexts().stream()
                .filter(event -> event.atNs() < study.durationNs())
                .forEach(event -> timeline.add(event.atNs(), Outcome.Kind.EVENT, event.text()));
        plantLog = new PlantLog(study.scenario(), timeline);
        inputChanges = study.inputChanges().toArray(InputChange[]::new);
        trippedSinceNs = new long[study.scenario().network().breakers().size()];
        relays = study.relays().stream()
                .map(plan -> new WiredRelay(plan, new Relay(plan.settings()), timeline))
                .toArray(WiredRelay[]::new);
        plant = plantFactory.apply(study.scenario(), plantLog);
        setBinaryInputs();
        exchange(0);
    }

    public void step() {
        plant.step();
        exchange(timeNs + study.scenario().stepNs());
    }

    private void exchange(long nowNs) {
        boolean changed = false;
        for (WiredRelay relay : relays) {
            changed |= relay.step(nowNs, plant);
        }
        timeNs = nowNs;
        if (changed) {
            sendTrips();
        }
        setBinaryInputs();
    }

    private void sendTrips() {
        Arrays.fill(trippedSinceNs, Relay.NEVER);
        for (WiredRelay relay : relays) {
            relay.addTrips(trippedSinceNs);
        }
        for (int breaker = 0; breaker < trippedSinceNs.length; breaker++) {
            plant.setTrip(breaker, trippedSinceNs[breaker] != Relay.NEVER, Math.min(trippedSinceNs[breaker], timeNs));
        }
    }

    /** They hold for the coming step, so none acts early and the order of the relays does not matter. */
    private void setBinaryInputs() {
        for (; nextChange < inputChanges.length && inputChanges[nextChange].atNs() <= timeNs; nextChange++) {
            relays[inputChanges[nextChange].relay()].apply(inputChanges[nextChange].kind());
        }
        for (WiredRelay relay : relays) {
            relay.readBinaryInputs(plant, relays);
        }
    }

    /**
     * Runs to the end of the study, or until a simulator fails.
     *
     * @param atEveryStep is called for time zero too
     */
    public Outcome run(Runnable atEveryStep) {
        try {
            atEveryStep.run();
            while (timeNs < study.durationNs()) {
                step();
                atEveryStep.run();
            }
            return outcome(Optional.empty());
        } catch (SimulatorException e) {
            return outcome(Optional.of("the run stopped after " + Check.milliseconds(timeNs) + ": " + e.getMessage()));
        }
    }

    private Outcome outcome(Optional<String> failure) {
        List<String> warnings = new ArrayList<>(warnings());
        if (timeline.full()) {
            warnings.add("the timeline is cut off after " + Timeline.MOST_MOMENTS
                    + " entries; waveforms.csv has every change");
        }
        List<Outcome.OfRelay> verdicts =
                Arrays.stream(relays).map(relay -> relay.log.outcome()).toList();
        return new Outcome(study, timeNs, failure, verdicts, plantLog.breakers(), timeline.upTo(timeNs), warnings);
    }

    public List<String> warnings() {
        return Stream.concat(study.warnings().stream(), plant.warnings().stream())
                .toList();
    }

    public long timeNs() {
        return timeNs;
    }

    public List<WiredRelay> relays() {
        return List.of(relays);
    }

    public List<Trace> traces() {
        return plant.traces();
    }

    @Override
    public void close() {
        plant.close();
    }
}
