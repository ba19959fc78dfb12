package org.relayloop.internal.federate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.helics.BrokerAccess;
import org.relayloop.internal.helics.Config;
import org.relayloop.internal.helics.Federate;
import org.relayloop.internal.helics.Publication;
import org.relayloop.internal.link.DirectPort;
import org.relayloop.internal.link.Link;
import org.relayloop.internal.link.RelayPort;
import org.relayloop.internal.link.RelayStatus;
import org.relayloop.internal.plant.Plant;
import org.relayloop.internal.plant.Trace;
import org.relayloop.internal.study.HelicsSettings;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFile;

/** One relay in somebody's federation. To the loop it is both the plant, which HELICS feeds, and the link. */
public final class RelayFederate implements Plant, Link, RelayPort {
    private static final String PEERS = "the plant's federate";

    private final Federate federate;
    private final Feed feed;
    private final Study study;
    private final DirectPort relay;
    private final int outputCount;
    private final Publication trip;
    private final Publication block;
    private final Publication outputs;
    private final Publication changes;
    private final TripTexts tripTexts;
    private final InputWatch watch;
    private final List<Protocol.Change> pending = new ArrayList<>();
    private double[] answer = {};
    private long step;
    private int steps;
    private int index;
    private boolean fresh;
    private boolean tripping;
    private @Nullable RelayStatus change;

    private RelayFederate(Federate federate, StudyFile file, Study whole, RelayPlan plan, Consumer<String> notes) {
        this.federate = federate;
        HelicsSettings settings = whole.surroundings().helics();
        federate.initialize("the other federates");
        feed = settings.inputs() == HelicsSettings.Inputs.BLOCKS
                ? new BlockFeed(federate, whole, plan)
                : new SignalFeed(federate, whole, plan);
        study = file.without(plan, feed.unconnected()).read().withOnly(plan.name());
        relay = new DirectPort(study.relays().get(0).settings());
        outputCount = study.relays().get(0).outputs().size();
        trip = federate.publication(settings.key(plan, "trip"));
        block = federate.publication(settings.key(plan, "block"));
        outputs = federate.publication(settings.key(plan, "outputs"));
        changes = federate.publication(settings.key(plan, "changes"));
        tripTexts = new TripTexts(federate, settings, plan);
        watch = new InputWatch(federate, feed, study, notes);
        federate.execute(PEERS);
        federate.advanceTo(Config.ANSWER_LAG_NS, PEERS);
        receive();
    }

    /** Joins, and waits for the first exchange. The notes get what happens and leaves no doubt. */
    public static RelayFederate join(
            StudyFile file, Study study, RelayPlan plan, Config config, BrokerAccess access, Consumer<String> notes) {
        Federate federate = new Federate(config.unconverted(), access, () -> {});
        try {
            return new RelayFederate(federate, file, study, plan, notes);
        } catch (RuntimeException e) {
            try (federate) {
                throw e;
            }
        }
    }

    /** Returns the study with this relay alone, and with the inputs that it really has. */
    public Study study() {
        return study;
    }

    private void receive() {
        steps = feed.receive(step);
        index = 0;
        int length = Protocol.OUTPUTS_HEAD + (feed.wantsEveryStep() ? steps : 1) * outputCount;
        answer = answer.length == length ? answer : new double[length];
    }

    @Override
    public void step() {
        step++;
        if (++index == steps) {
            federate.advanceTo(step * study.scenario().stepNs() + Config.ANSWER_LAG_NS, PEERS);
            receive();
        }
    }

    @Override
    public void measure(int transformer, double[] into) {
        fresh = feed.inputs(index, into);
        if (!Double.isFinite(Arrays.stream(into).sum())) {
            throw federate.fail(study.relays().get(0).name() + " was sent a value that is not finite, among "
                    + Arrays.toString(into));
        }
    }

    /** A step with nothing new is passed over, so that the relay joins the samples that there are by straight lines. */
    @Override
    public void offer(long timeNs, double[] inputs, long timedInputs) {
        change = null;
        if (fresh) {
            relay.offer(timeNs, inputs, feed.binaryInputs(index));
            change = relay.changeAt(0);
            watch.add(timeNs, inputs);
        }
        if (change != null) {
            pending.add(new Protocol.Change(step, change));
            if (change.trip() != tripping) {
                tripping = change.trip();
                tripTexts.send(tripping, timeNs + Config.ANSWER_LAG_NS);
            }
        }
        boolean last = index == steps - 1 || step == study.steps();
        if (last || feed.wantsEveryStep()) {
            relay.readOutputs(0, answer, Protocol.OUTPUTS_HEAD + (feed.wantsEveryStep() ? index * outputCount : 0));
        }
        if (last) {
            publish();
        }
    }

    private void publish() {
        trip.publish(tripping);
        tripTexts.publish(tripping);
        block.publish(relay.block());
        answer[0] = (double) (step + 1);
        outputs.publish(answer, answer.length);
        if (!pending.isEmpty()) {
            changes.publish(Protocol.write(pending));
            pending.clear();
        }
        if (step == study.steps()) {
            federate.finish();
        }
    }

    @Override
    public @Nullable RelayStatus changeAt(int stepInExchange) {
        return change;
    }

    @Override
    public boolean block() {
        return relay.block();
    }

    @Override
    public void readOutputs(int stepInExchange, double[] into, int offset) {
        relay.readOutputs(0, into, offset);
    }

    @Override
    public List<? extends RelayPort> ports() {
        return List.of(this);
    }

    /** The breakers are the other side's. */
    @Override
    public void setTrip(int breaker, boolean on, long sinceNs) {}

    @Override
    public boolean conducts(int breaker) {
        return true;
    }

    @Override
    public List<Trace> traces() {
        return List.of();
    }

    @Override
    public Optional<String> divergenceAdvice() {
        return Optional.of("Check the solver and the step of " + PEERS + ", and the units in which it publishes");
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(feed.warnings());
        warnings.addAll(watch.warnings());
        return warnings;
    }

    @Override
    public void close() {
        federate.close();
    }
}
