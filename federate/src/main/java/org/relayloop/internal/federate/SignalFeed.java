package org.relayloop.internal.federate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.relayloop.internal.helics.Federate;
import org.relayloop.internal.helics.Input;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.study.HelicsSettings;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.study.Study;
import org.relayloop.relay.Signal;

/** One key for each signal: its value, or its RMS phasor, which turns at the rated frequency until the next one. */
final class SignalFeed implements Feed {
    private final Federate federate;
    private final Study study;
    private final boolean phasors;

    /** A plant that does not listen to the trip may run ahead, and rightly leave before its values are used. */
    private final boolean inLockStep;

    private final Map<Integer, Input> signals = new LinkedHashMap<>();
    private final Map<Long, Input> flags = new LinkedHashMap<>();
    private final List<String> unconnected = new ArrayList<>();
    private final Input counter;
    private final Phasor[] values;
    private final long[] heardAtStep;

    /** A sampled signal that is older than a twelfth of a cycle no longer shows its waveform. */
    private final long mostSilentSteps;

    private long word;
    private long step;
    private long askedAtStep;
    private boolean fresh;

    SignalFeed(Federate federate, Study study, RelayPlan relay) {
        this.federate = federate;
        this.study = study;
        HelicsSettings settings = study.surroundings().helics();
        phasors = settings.inputs() == HelicsSettings.Inputs.PHASORS;
        List<Signal> inputs = relay.settings().nameplate().inputs();
        for (int k = 0; k < inputs.size(); k++) {
            String name = inputs.get(k).name();
            String key = settings.key(relay, name);
            if (relay.settings().nameplate().missingInputs().contains(name)) {
                continue;
            }
            if (name.endsWith(".in")
                    && key.equals(relay.name() + "/" + name)
                    && !federate.input(key).connected()) {
                unconnected.add(name);
            } else {
                signals.put(k, federate.require(key));
            }
        }
        Protocol.binaryInputs(relay).forEach((name, bit) -> {
            String key = settings.key(relay, name);
            flags.put(bit, key.equals(relay.name() + "/" + name) ? federate.input(key) : federate.require(key));
        });
        flags.values().removeIf(input -> !input.connected());
        counter = federate.input(settings.key(relay, "step"));
        inLockStep = federate.publication(settings.key(relay, "trip")).connected();
        word = (1L << relay.settings().breakers()) - 1;
        values = new Phasor[inputs.size()];
        heardAtStep = new long[inputs.size()];
        Arrays.fill(values, Phasor.ZERO);
        Arrays.fill(heardAtStep, -1);
        mostSilentSteps = Math.max(1, (long) (1e9
                / 12
                / study.scenario().network().frequencyHz()
                / study.scenario().stepNs()));
    }

    @Override
    public int receive(long now) {
        step = now;
        fresh = false;
        if (counter.connected() && (!counter.updated() || counter.number() != (double) now)) {
            throw federate.fail("the samples are stale: " + counter.key() + " did not reach " + now
                    + ", so the plant has left or has another step");
        }
        signals.forEach((k, input) -> {
            if (input.updated()) {
                values[k] = phasors ? input.phasor() : new Phasor(input.number(), 0);
                heardAtStep[k] = now;
                fresh = true;
            }
        });
        flags.forEach((bit, input) -> word = !input.updated() ? word : input.flag() ? word | bit : word & ~bit);
        if (phasors && inLockStep) {
            checkPublisherIsThere();
        } else if (!phasors && !counter.connected()) {
            signals.forEach(this::checkAge);
        }
        // The relay would take a signal that has not come yet for a fault.
        boolean complete = signals.keySet().stream().allMatch(k -> heardAtStep[k] >= 0);
        if (!complete && now > mostSilentSteps) {
            signals.forEach(this::checkAge);
        }
        fresh = complete && (fresh || phasors || counter.connected());
        return 1;
    }

    private void checkAge(int k, Input input) {
        if (step - heardAtStep[k] > mostSilentSteps + 1) {
            throw federate.fail(
                    input.key()
                            + " is stale: nothing came for a twelfth of a cycle, so its publisher has left, or publishes too seldom");
        }
    }

    /** A phasor may rightly stay as it is, so only the broker can tell whether its publisher has left. */
    private void checkPublisherIsThere() {
        askedAtStep = fresh ? step : askedAtStep;
        if (step - askedAtStep > 12 * mostSilentSteps) {
            askedAtStep = step;
            List<String> relays = study.relays().stream().map(RelayPlan::name).toList();
            if (relays.containsAll(federate.present())) {
                throw federate.fail(
                        "the phasors are stale: their publisher has left. Keep it in the federation for the study's duration");
            }
        }
    }

    @Override
    public boolean inputs(int stepInExchange, double[] into) {
        double angleRad = 2
                * Math.PI
                * study.scenario().network().frequencyHz()
                * step
                * study.scenario().stepNs()
                / 1e9;
        double sin = StrictMath.sin(angleRad);
        double cos = StrictMath.cos(angleRad);
        Arrays.setAll(into, k -> phasors ? values[k].instant(sin, cos) : values[k].re());
        return fresh;
    }

    @Override
    public long binaryInputs(int stepInExchange) {
        return word;
    }

    @Override
    public List<String> unconnected() {
        return unconnected;
    }
}
