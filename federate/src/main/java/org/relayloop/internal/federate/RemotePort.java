package org.relayloop.internal.federate;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.helics.Federate;
import org.relayloop.internal.helics.Input;
import org.relayloop.internal.helics.Publication;
import org.relayloop.internal.helics.Roster;
import org.relayloop.internal.link.RelayPort;
import org.relayloop.internal.link.RelayStatus;
import org.relayloop.internal.study.HelicsSettings;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.study.Study;
import org.relayloop.relay.ElementStatus;
import org.relayloop.relay.Relay;
import org.relayloop.relay.Signal;

/** A relay federate, as the plant sees it. Somebody else's relay need publish nothing but its trip. */
final class RemotePort implements RelayPort {
    /** Somebody else's relay may stay silent, so the broker is asked this often whether it is still there. */
    private static final int STEPS_PER_ROLL_CALL = 500;

    private final Federate federate;
    private final RelayPlan plan;
    private final long stepNs;
    private final int inputCount;
    private final int outputCount;
    private final int tripOutput;
    private final boolean inBlocks;
    private final List<Publication> signals = new ArrayList<>();
    private final double[] scales;
    private final @Nullable PhasorMeter phasors;
    private final Map<Long, Publication> flags = new LinkedHashMap<>();

    /** The block of samples, or the step counter. */
    private final Publication header;

    private final Input trip;
    private final Input block;
    private final Input outputs;
    private final Input changes;
    private final @Nullable TripInbox inbox;
    private final double[] samples;
    private final Map<Long, RelayStatus> changed = new HashMap<>();
    private RelayStatus latest;
    private double[] answer;
    private long firstStep;
    private int offered;
    private long lastWord = -1;
    private boolean tripping;
    private boolean blocking;

    RemotePort(Federate federate, Study study, RelayPlan plan, int stepsPerExchange) {
        this.federate = federate;
        this.plan = plan;
        stepNs = study.scenario().stepNs();
        HelicsSettings settings = study.surroundings().helics();
        List<Signal> inputs = plan.settings().nameplate().inputs();
        List<String> shown = plan.outputs().stream().map(Signal::name).toList();
        inputCount = inputs.size();
        outputCount = shown.size();
        tripOutput = shown.indexOf("trip");
        inBlocks = settings.inputs() == HelicsSettings.Inputs.BLOCKS;
        if (!inBlocks) {
            inputs.forEach(input -> signals.add(federate.publication(settings.key(plan, input.name()))));
            Protocol.binaryInputs(plan)
                    .forEach((name, bit) -> flags.put(bit, federate.publication(settings.key(plan, name))));
        }
        scales = inputs.stream()
                .mapToDouble(input -> settings.scale(plan, input.name()).orElse(1.0))
                .toArray();
        phasors = settings.inputs() == HelicsSettings.Inputs.PHASORS
                ? new PhasorMeter(inputCount, study.scenario().network().frequencyHz(), stepNs)
                : null;
        inbox = settings.tripMessage(plan).isPresent() ? new TripInbox(federate, study, plan) : null;
        latest = bareStatus(Relay.NEVER);
        header = federate.publication(settings.key(plan, inBlocks ? "samples" : "step"));
        trip = federate.require(settings.key(plan, "trip"));
        block = federate.input(settings.key(plan, "block"));
        outputs = inBlocks
                ? federate.require(settings.key(plan, "outputs"))
                : federate.input(settings.key(plan, "outputs"));
        changes = federate.input(settings.key(plan, "changes"));
        samples = new double[Protocol.SAMPLES_HEAD + stepsPerExchange * (inputCount + 1)];
        answer = new double[Protocol.OUTPUTS_HEAD + outputCount];
    }

    @Override
    public void offer(long timeNs, double[] inputs, long word) {
        firstStep = offered == 0 ? timeNs / stepNs : firstStep;
        int at = Protocol.SAMPLES_HEAD + offered++ * (inputCount + 1);
        System.arraycopy(inputs, 0, samples, at, inputCount);
        samples[at + inputCount] = (double) word;
    }

    /** Publishes what was offered, and returns the next step. */
    long send(boolean withOutputs) {
        if (inBlocks) {
            samples[0] = (double) firstStep;
            samples[1] = offered;
            samples[2] = withOutputs ? 1 : 0;
            header.publish(samples, Protocol.SAMPLES_HEAD + offered * (inputCount + 1));
        } else {
            publishSignals();
            long word = (long) samples[Protocol.SAMPLES_HEAD + inputCount];
            if (word != lastWord) {
                flags.forEach((bit, flag) -> flag.publish((word & bit) != 0));
                lastWord = word;
            }
            header.publish((double) firstStep);
        }
        return firstStep + offered;
    }

    /** It stands in for the plant that the study's scales are meant for, so it undoes them. */
    private void publishSignals() {
        if (phasors == null) {
            for (int k = 0; k < inputCount; k++) {
                signals.get(k).publish(samples[Protocol.SAMPLES_HEAD + k] / scales[k]);
            }
        } else if (phasors.add(samples, Protocol.SAMPLES_HEAD)) {
            for (int k = 0; k < inputCount; k++) {
                signals.get(k).publish(phasors.phasor(k).times(1 / scales[k]));
            }
        }
    }

    void receive() {
        changed.clear();
        blocking = block.updated() ? Contact.closed(block, federate) : blocking;
        if (outputs.connected()) {
            receiveReport();
        } else {
            receiveTrip();
        }
        if (inbox != null) {
            receiveMessages(inbox);
        }
        offered = 0;
    }

    /** The loop looks at the trip only where the status changes, so a message repeats the latest one. */
    private void receiveMessages(TripInbox from) {
        from.collect();
        for (long step = firstStep; step < firstStep + offered; step++) {
            latest = changed.getOrDefault(step, latest);
            if (from.advance(step, latest)) {
                changed.put(step, latest);
            }
        }
    }

    private void receiveReport() {
        if (!outputs.updated()) {
            throw federate.fail(plan.name() + "'s federate gave no answer to step " + firstStep
                    + ": it has left, or its study is shorter");
        }
        answer = outputs.vector();
        int values = answer.length - Protocol.OUTPUTS_HEAD;
        if ((values != outputCount && values != offered * outputCount) || answer[0] != (double) (firstStep + offered)) {
            throw federate.fail(plan.name()
                    + "'s federate answered for another step or other elements: give both sides the same study");
        }
        try {
            for (Protocol.Change change :
                    changes.updated() ? Protocol.read(changes.text()) : List.<Protocol.Change>of()) {
                changed.put(change.step(), change.status());
            }
        } catch (JsonProcessingException e) {
            throw federate.fail(changes.key() + " cannot be read (" + e.getOriginalMessage()
                    + "): use the same release on both sides");
        }
    }

    private void receiveTrip() {
        if (trip.updated() && Contact.trips(trip, federate) != tripping) {
            tripping = !tripping;
            changed.put(firstStep, bareStatus(tripping ? firstStep * stepNs : Relay.NEVER));
        }
        answer[Protocol.OUTPUTS_HEAD + tripOutput] = tripping ? 1 : 0;
        if ((firstStep + 1) % STEPS_PER_ROLL_CALL == 0) {
            Roster roster = federate.roster();
            if (roster.publisherOf(trip.key()).filter(roster.gone()::contains).isPresent()) {
                throw federate.fail("the publisher of " + trip.key() + " has left");
            }
        }
    }

    /** Returns the status of a relay that shows none of its elements. */
    private RelayStatus bareStatus(long tripNs) {
        return new RelayStatus(
                tripNs != Relay.NEVER,
                tripNs,
                Relay.NEVER,
                Collections.nCopies(plan.settings().elements().size(), ElementStatus.IDLE));
    }

    @Override
    public long trippedSinceNs(int step, RelayStatus status) {
        return inbox == null ? RelayPort.super.trippedSinceNs(step, status) : inbox.trippedSinceNs(firstStep + step);
    }

    @Override
    public @Nullable RelayStatus changeAt(int step) {
        return changed.isEmpty() ? null : changed.get(firstStep + step);
    }

    @Override
    public boolean block() {
        return blocking;
    }

    @Override
    public void readOutputs(int step, double[] into, int offset) {
        System.arraycopy(
                answer,
                Math.min(Protocol.OUTPUTS_HEAD + step * outputCount, answer.length - outputCount),
                into,
                offset,
                outputCount);
    }
}
