package org.relayloop.internal.federate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.helics.Federate;
import org.relayloop.internal.helics.Input;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.study.HelicsSettings;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.study.Study;
import org.relayloop.relay.Channel;
import org.relayloop.relay.Measured;
import org.relayloop.relay.Signal;

/** One key for each signal: its value, or its RMS phasor, which turns at the rated frequency until the next one. */
final class SignalFeed implements Feed {
    /** A sampled signal that is older than a twelfth of a cycle no longer shows its waveform. */
    private static final int LEAST_SAMPLES_PER_CYCLE = 12;

    private static final long UNHEARD = -1;

    private final Federate federate;
    private final Study study;
    private final Map<Integer, PublishedSignal> signals = new LinkedHashMap<>();
    private final Map<Long, Input> flags = new LinkedHashMap<>();
    private final List<String> unconnected = new ArrayList<>();

    /** The first inputs of the three-phase sets that have not yet been live. */
    private final List<Integer> setsToCheck = new ArrayList<>();

    private final Publishers publishers;
    private final Input counter;
    private final Phasor[] values;
    private final long[] heardAtStep;
    private final long mostSilentSteps;
    private boolean phasors;

    private boolean counting;
    private long word;
    private long step;
    private boolean fresh;

    SignalFeed(Federate federate, Study study, RelayPlan relay) {
        this.federate = federate;
        this.study = study;
        HelicsSettings settings = study.surroundings().helics();
        List<Signal> inputs = relay.settings().nameplate().inputs();
        for (int k = 0; k < inputs.size(); k++) {
            String name = inputs.get(k).name();
            String key = settings.key(relay, name);
            if (relay.settings().nameplate().missingInputs().contains(name)) {
                continue;
            }
            if (name.endsWith(".in")
                    && key.equals(HelicsSettings.usualKey(relay, name))
                    && !federate.input(key).connected()) {
                unconnected.add(name);
            } else {
                signals.put(k, new PublishedSignal(federate, study, relay, inputs.get(k)));
            }
        }
        if (settings.inputs() == HelicsSettings.Inputs.PHASORS) {
            takePhasors("helics.inputs asks for phasors: publish complex values, or set it to doubles if these are"
                    + " instantaneous samples");
        }
        followTypes();
        List<Channel> channels = relay.settings().nameplate().channels();
        signals.keySet().stream()
                .filter(k -> !relay.settings().nameplate().singlePhase()
                        && channels.get(k).phase() == 0
                        && channels.get(k).measured() != Measured.NEUTRAL)
                .forEach(setsToCheck::add);
        Protocol.binaryInputs(relay).forEach((name, bit) -> {
            String key = settings.key(relay, name);
            flags.put(
                    bit,
                    key.equals(HelicsSettings.usualKey(relay, name)) ? federate.input(key) : federate.require(key));
        });
        flags.values().removeIf(input -> !input.connected());
        counter = federate.input(settings.key(relay, "step"));
        publishers = new Publishers(
                federate,
                study,
                signals.values().stream().map(PublishedSignal::key).toList());
        word = (1L << relay.settings().breakers()) - 1;
        values = new Phasor[inputs.size()];
        heardAtStep = new long[inputs.size()];
        Arrays.fill(values, Phasor.ZERO);
        Arrays.fill(heardAtStep, UNHEARD);
        mostSilentSteps = Math.max(1, (long) (1e9
                / LEAST_SAMPLES_PER_CYCLE
                / study.scenario().network().frequencyHz()
                / study.scenario().stepNs()));
    }

    /** A complex value is no sample, whatever the study says. A text shows what it is only when it comes. */
    private void followTypes() {
        for (PublishedSignal signal : signals.values()) {
            if (!phasors && signal.complex()) {
                takePhasors(Spelling.quote(signal.key()) + " is a phasor: publish every signal as one, or none");
            }
        }
    }

    private void takePhasors(String why) {
        phasors = true;
        Optional<PublishedSignal> real =
                signals.values().stream().filter(PublishedSignal::real).findFirst();
        if (real.isPresent()) {
            throw real.get().refuse("is published as a real number, which has no angle, and " + why);
        }
    }

    @Override
    public int receive(long now) {
        step = now;
        checkCounter();
        boolean heard = readSignals();
        flags.forEach((bit, input) ->
                word = !input.updated() ? word : Contact.closed(input, federate) ? word | bit : word & ~bit);
        if (!phasors && !counting) {
            signals.forEach(this::checkAge);
        }
        publishers.check(now);
        // The relay would take a signal that has not come yet for a fault, so it waits for them all.
        List<String> awaited = awaited();
        if (!awaited.isEmpty() && now == study.steps()) {
            throw federate.fail("nothing was published under " + String.join(", ", awaited)
                    + " in the whole run, so the relay never started: publish each, even if it is zero");
        }
        fresh = awaited.isEmpty() && (heard || phasors || counting);
        if (heard && phasors) {
            setsToCheck.removeIf(this::showsAngles);
        }
        return 1;
    }

    private void checkCounter() {
        boolean updated = counter.updated();
        counting |= updated;
        if (counting && (!updated || counter.number() != (double) step)) {
            throw federate.fail("the samples are stale: " + counter.key() + " did not reach " + step
                    + ", so the plant has left or has another step");
        }
    }

    /** Tells whether anything has come. */
    private boolean readSignals() {
        boolean heard = false;
        for (Map.Entry<Integer, PublishedSignal> each : signals.entrySet()) {
            PublishedSignal signal = each.getValue();
            if (signal.updated()) {
                values[each.getKey()] = signal.read();
                heardAtStep[each.getKey()] = step;
                publishers.heard(signal.key(), step);
                heard = true;
            }
        }
        followTypes();
        return heard;
    }

    private List<String> awaited() {
        return signals.entrySet().stream()
                .filter(each -> heardAtStep[each.getKey()] == UNHEARD)
                .map(each -> each.getValue().key())
                .toList();
    }

    private void checkAge(int k, PublishedSignal signal) {
        if (heardAtStep[k] != UNHEARD && step - heardAtStep[k] > mostSilentSteps + 1) {
            throw federate.fail(signal.key() + " is stale: nothing came for a twelfth of a cycle, so its publisher has"
                    + " left, or publishes too seldom. If it is an RMS value, publish a complex phasor instead");
        }
    }

    /** HELICS writes a complex value with no imaginary part as a real one, so it takes three phases to tell a magnitude. */
    private boolean showsAngles(int first) {
        List<Phasor> three = Arrays.asList(values).subList(first, first + 3);
        boolean live = three.stream().allMatch(value -> value.abs() > 0);
        if (live && three.stream().allMatch(value -> value.im() == 0)) {
            throw requireNonNull(signals.get(first))
                    .refuse("and the other two phases have no angle, so they are no phasors: publish complex values");
        }
        return live;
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
    public List<Phasor> phasors() {
        return phasors ? List.of(values) : List.of();
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(publishers.warnings());
        if (!unconnected.isEmpty()) {
            warnings.add("no federate publishes " + String.join(", ", unconnected) + ", so the relay runs without");
        }
        return warnings;
    }

    @Override
    public List<String> unconnected() {
        return unconnected;
    }
}
