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
    private final Federate federate;
    private final RelayPlan plan;
    private final long stepNs;
    private final int inputCount;
    private final int outputCount;
    private final int tripOutput;
    private final boolean inBlocks;
    private final List<Publication> signals = new ArrayList<>();
    private final Map<Long, Publication> flags = new LinkedHashMap<>();

    /** The block of samples, or the step counter. */
    private final Publication header;

    private final Input trip;
    private final Input block;
    private final Input outputs;
    private final Input changes;
    private final double[] samples;
    private final Map<Long, RelayStatus> changed = new HashMap<>();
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
            for (int k = 0; k < inputCount; k++) {
                signals.get(k).publish(samples[Protocol.SAMPLES_HEAD + k]);
            }
            long word = (long) samples[Protocol.SAMPLES_HEAD + inputCount];
            if (word != lastWord) {
                flags.forEach((bit, flag) -> flag.publish((word & bit) != 0));
                lastWord = word;
            }
            header.publish((double) firstStep);
        }
        return firstStep + offered;
    }

    void receive() {
        changed.clear();
        blocking = block.updated() ? block.flag() : blocking;
        if (outputs.connected()) {
            receiveReport();
        } else {
            receiveTrip();
        }
        offered = 0;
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
        if (trip.updated() && trip.flag() != tripping) {
            tripping = !tripping;
            changed.put(
                    firstStep,
                    new RelayStatus(
                            tripping,
                            tripping ? firstStep * stepNs : Relay.NEVER,
                            Relay.NEVER,
                            Collections.nCopies(plan.settings().elements().size(), ElementStatus.IDLE)));
        }
        answer[Protocol.OUTPUTS_HEAD + tripOutput] = tripping ? 1 : 0;
        if (firstStep % 500 == 499 && federate.present().size() < 2) {
            throw federate.fail("the publisher of " + trip.key() + " has left");
        }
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
