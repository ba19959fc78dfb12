package org.relayloop.internal.loop;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.emt.EmbeddedPlant;
import org.relayloop.internal.emt.LoadFlow;
import org.relayloop.internal.host.SimulatorException;
import org.relayloop.internal.link.DirectPort;
import org.relayloop.internal.link.Link;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.plant.Plant;
import org.relayloop.internal.plant.PlantListener;
import org.relayloop.internal.premise.Evidence;
import org.relayloop.internal.premise.Premises;
import org.relayloop.internal.study.InputChange;
import org.relayloop.internal.study.Study;
import org.relayloop.relay.Relay;

/**
 * One run of a study. In each step the plant advances and every relay is offered the new values. At each exchange the
 * trips come back, stamped with the sample that caused them. A step in which no verdict changes allocates nothing.
 */
public final class Loop implements AutoCloseable {
    private final Study study;
    private final long stepNs;
    private final Timeline timeline = new Timeline();
    private final PlantLog plantLog;
    private final Plant plant;
    private final Link link;
    private final int stepsPerExchange;
    private final WiredRelay[] relays;
    private final CostMeter costs;
    private final Premises premises;
    private final @Nullable Plausibility plausibility;
    private final InputChange[] inputChanges;
    private final long[] closingsNs;
    private final long[] trippedSinceNs;
    private @Nullable Rows rows;
    private @Nullable Recorder recorder;
    private int nextChange;
    private int nextClosing;
    private int offered;
    private int lastAnswered;
    private long nextNs;
    private long answeredNs;

    /** Runs the embedded plant, with the relays called directly. */
    public Loop(Study study) {
        this(study, listener -> new EmbeddedPlant(study.scenario(), listener), () -> DirectPort.link(study));
    }

    public Loop(Study study, Function<PlantListener, Plant> plantFactory, Supplier<Link> linkFactory) {
        this.study = study;
        stepNs = study.scenario().stepNs();
        study.eventTexts().stream()
                .filter(event -> event.atNs() < study.durationNs())
                .forEach(event -> timeline.add(event.atNs(), Outcome.Kind.EVENT, event.text()));
        plantLog = new PlantLog(study.scenario(), timeline);
        inputChanges = study.inputChanges().toArray(InputChange[]::new);
        closingsNs = study.scenario().events().stream()
                .filter(Event.Close.class::isInstance)
                .mapToLong(Event::atNs)
                .toArray();
        trippedSinceNs = new long[study.scenario().network().breakers().size()];
        plant = plantFactory.apply(plantLog);
        List<PointMeter> meters;
        try {
            meters = study.relays().stream()
                    .map(plan -> new PointMeter(plan, plant, study))
                    .toList();
            link = linkFactory.get();
        } catch (RuntimeException e) {
            plant.close();
            throw e;
        }
        stepsPerExchange = plant.takesLateTrips() ? link.stepsPerExchange() : 1;
        relays = IntStream.range(0, study.relays().size())
                .mapToObj(r -> new WiredRelay(
                        study.relays().get(r), meters.get(r), link.ports().get(r), timeline))
                .toArray(WiredRelay[]::new);

        plausibility = plant.divergenceAdvice()
                .map(advice ->
                        new Plausibility(study, meters, advice, plant.network().isEmpty()))
                .orElse(null);
        costs = new CostMeter(study, plant, relays);
        premises = new Premises(study, plant.network(), plant::traces);
        setBinaryInputs(0);
    }

    /** Takes the next step. The first is that of time zero. */
    public void step() {
        long nowNs = nextNs;
        if (nowNs > 0) {
            plant.step();
        }
        for (WiredRelay relay : relays) {
            relay.offer(nowNs, plant);
        }
        if (plausibility != null) {
            plausibility.watch(nowNs);
        }
        costs.add(nowNs);
        premises.watch();
        if (recorder != null && recorder.wants(nowNs)) {
            rows().takeFromPlant(offered);
        }
        nextNs += stepNs;
        if (++offered == stepsPerExchange || nowNs >= study.durationNs() || breakerClosesNext()) {
            exchange();
        }
        setBinaryInputs(nowNs);
    }

    /** A breaker must know whether its trip stands when it closes. */
    private boolean breakerClosesNext() {
        int before = nextClosing;
        while (nextClosing < closingsNs.length && closingsNs[nextClosing] < nextNs) {
            nextClosing++;
        }
        return nextClosing > before && closingsNs[nextClosing - 1] >= nextNs - stepNs;
    }

    private void exchange() {
        link.exchange(recorder != null);
        for (int step = 0; step < offered; step++) {
            answeredNs = nextNs - (offered - step) * stepNs;
            boolean changed = false;
            for (WiredRelay relay : relays) {
                changed |= relay.note(step);
            }
            if (changed) {
                sendTrips();
            }
            if (recorder != null && recorder.wants(answeredNs)) {
                recorder.record(answeredNs, rows().complete(step));
            }
        }
        lastAnswered = offered - 1;
        offered = 0;
    }

    private void sendTrips() {
        Arrays.fill(trippedSinceNs, Relay.NEVER);
        boolean[] locked = new boolean[trippedSinceNs.length];
        for (WiredRelay relay : relays) {
            relay.command(trippedSinceNs, locked, plant);
        }
        for (int breaker = 0; breaker < trippedSinceNs.length; breaker++) {
            plant.setLocked(breaker, locked[breaker]);
            plant.setTrip(
                    breaker, trippedSinceNs[breaker] != Relay.NEVER, Math.min(trippedSinceNs[breaker], answeredNs));
        }
    }

    /** They hold for the coming step, so none acts early and the order of the relays does not matter. */
    private void setBinaryInputs(long nowNs) {
        for (; nextChange < inputChanges.length && inputChanges[nextChange].atNs() <= nowNs; nextChange++) {
            relays[inputChanges[nextChange].relay()].apply(inputChanges[nextChange].kind());
        }
        for (WiredRelay relay : relays) {
            relay.readBinaryInputs(plant, relays);
        }
    }

    private Rows rows() {
        if (rows == null) {
            rows = new Rows(relays, plant.traces(), stepsPerExchange);
        }
        return rows;
    }

    public Study study() {
        return study;
    }

    public List<Column> columns() {
        return rows().columns();
    }

    /** Runs to the end of the study, or until the recorder has finished or a simulator fails. */
    public Outcome run(@Nullable Recorder everyStep) {
        recorder = everyStep;
        try {
            while (nextNs <= study.durationNs() && (everyStep == null || !everyStep.finished())) {
                step();
            }
            return outcome(Optional.empty());
        } catch (SimulatorException e) {
            Outcome outcome = outcome(
                    Optional.of("the run stopped after " + Check.milliseconds(answeredNs) + ": " + e.getMessage()));
            return e.divergence() ? outcome.withNoVerdicts(plant.warnings()) : outcome;
        }
    }

    private Outcome outcome(Optional<String> failure) {
        List<Outcome.OfRelay> verdicts = Arrays.stream(relays)
                .map(relay -> relay.log.outcome(failure.isEmpty() ? relay.outputsAt(lastAnswered) : List.of()))
                .toList();
        List<Evidence.OfRelay> seen = IntStream.range(0, relays.length)
                .mapToObj(r -> new Evidence.OfRelay(
                        relays[r].plan,
                        verdicts.get(r).tripNs(),
                        verdicts.get(r).elements(),
                        verdicts.get(r).lastOutputs(),
                        relays[r].range))
                .toList();
        List<String> warnings = new ArrayList<>(premises.afterRun(new Evidence(answeredNs, seen, costs.faultPeakA())));
        warnings.addAll(plant.warnings());
        warnings.addAll(link.losses());
        if (plausibility != null && failure.isEmpty()) {
            warnings.addAll(plausibility.warnings());
        }
        if (timeline.full()) {
            warnings.add("the timeline is cut off after " + Timeline.MOST_MOMENTS
                    + " entries; waveforms.csv has every change");
        }
        return new Outcome(
                study,
                answeredNs,
                failure,
                verdicts,
                plantLog.breakers(),
                plant.feeders(),
                loadFlow(),
                costs.costs(answeredNs),
                timeline.upTo(answeredNs),
                warnings);
    }

    public Optional<LoadFlow> loadFlow() {
        return plant.network().map(LoadFlow::of);
    }

    /** Returns the files that a user's model has written, after the run. They last until the loop is closed. */
    public Map<String, Path> recorded() {
        return plant.recorded();
    }

    /** Returns the warnings that need no run. */
    public List<String> warnings() {
        return Stream.concat(premises.beforeRun().stream(), plant.warnings().stream())
                .toList();
    }

    @Override
    public void close() {
        try (plant) {
            link.close();
        }
    }
}
