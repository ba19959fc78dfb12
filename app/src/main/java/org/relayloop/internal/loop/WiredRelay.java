package org.relayloop.internal.loop;

import java.util.List;
import java.util.stream.Stream;
import org.relayloop.internal.plant.Plant;
import org.relayloop.internal.plant.SimulatorException;
import org.relayloop.internal.study.InputChange;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.relay.Relay;
import org.relayloop.relay.Signal;

/** A relay in its place: its inputs come from the plant, the other relays and the study's timed changes. */
public final class WiredRelay {
    final RelayPlan plan;
    final Relay relay;
    final RelayLog log;
    private final int[] breakers;
    private final int[] blockedBy;
    private final double[] inputs;
    private boolean blockedByEvent;
    private long notedChanges;

    WiredRelay(RelayPlan plan, Relay relay, Timeline timeline) {
        this.plan = plan;
        this.relay = relay;
        log = new RelayLog(plan, timeline);
        breakers = plan.breakers().stream().mapToInt(Integer::intValue).toArray();
        blockedBy = plan.blockedBy().stream().mapToInt(Integer::intValue).toArray();
        inputs = new double[plan.settings().nameplate().inputs().size()];
    }

    /** Feeds the relay the plant's present values, and tells whether its verdicts changed. */
    boolean step(long timeNs, Plant plant) {
        plant.measure(plan.transformer(), inputs);
        for (int k = 0; k < inputs.length; k++) {
            if (!Double.isFinite(inputs[k])) {
                throw SimulatorException.notFinite(
                        plan.name() + "."
                                + plan.settings().nameplate().inputs().get(k).name(),
                        inputs[k]);
            }
        }
        relay.step(timeNs, inputs);
        if (relay.changes() == notedChanges) {
            return false;
        }
        notedChanges = relay.changes();
        log.note(relay);
        return true;
    }

    void apply(InputChange.Kind change) {
        switch (change) {
            case RESET -> relay.reset();
            case BLOCK -> blockedByEvent = true;
            case UNBLOCK -> blockedByEvent = false;
        }
    }

    /** Sets the binary inputs for the coming step. */
    void readBinaryInputs(Plant plant, WiredRelay[] relays) {
        for (int k = 0; k < breakers.length; k++) {
            relay.setBreakerClosed(k, plant.conducts(breakers[k]));
        }
        boolean blocked = blockedByEvent;
        for (int other : blockedBy) {
            blocked |= relays[other].relay.block();
        }
        relay.setExternalBlock(blocked);
    }

    void addTrips(long[] trippedSinceNs) {
        if (plan.closedLoop() && relay.trip()) {
            for (int breaker : breakers) {
                trippedSinceNs[breaker] = Math.min(trippedSinceNs[breaker], relay.tripNs());
            }
        }
    }

    public String name() {
        return plan.name();
    }

    /** Lists its true inputs, and then all that it shows. */
    public List<Signal> signals() {
        return Stream.concat(plan.settings().nameplate().inputs().stream(), relay.outputs().stream())
                .toList();
    }

    /** Copies the present value of each of {@link #signals} into an array, from an offset on. */
    public void read(double[] into, int offset) {
        System.arraycopy(inputs, 0, into, offset, inputs.length);
        relay.readOutputs(into, offset + inputs.length);
    }
}
