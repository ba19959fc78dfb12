package org.relayloop.internal.loop;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.relayloop.internal.host.SimulatorException;
import org.relayloop.internal.link.BinaryInputs;
import org.relayloop.internal.link.RelayPort;
import org.relayloop.internal.link.RelayStatus;
import org.relayloop.internal.plant.Plant;
import org.relayloop.internal.premise.InputRange;
import org.relayloop.internal.study.InputChange;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.relay.ElementStatus;
import org.relayloop.relay.Relay;
import org.relayloop.relay.Signal;

/** A relay in its place: its inputs come from the plant, the other relays and the study's timed changes. */
final class WiredRelay {
    final RelayPlan plan;
    final RelayPort port;
    final RelayLog log;
    final double[] inputs;
    final InputRange range;
    private final Timeline timeline;
    private final int[] breakers;
    private final int[] blockedBy;
    // The places of these elements, or -1.
    private final int failure;
    private final int lockout;
    private boolean blockedByEvent;
    private boolean resetDue;
    private boolean idle;
    private long backUpSinceNs = Relay.NEVER;
    private long retripNs = Relay.NEVER;
    private boolean retripDue;
    private boolean lockedOut;
    private long binaryInputs;
    private long trippedSinceNs = Relay.NEVER;

    WiredRelay(RelayPlan plan, RelayPort port, Timeline timeline) {
        this.plan = plan;
        this.port = port;
        this.timeline = timeline;
        range = new InputRange(plan);
        log = new RelayLog(plan, timeline);
        failure = plan.closedLoop() ? plan.acting(RelayPlan.BREAKER_FAILURE) : -1;
        lockout = plan.closedLoop() ? plan.acting(RelayPlan.LOCKOUT) : -1;
        breakers = plan.breakers().stream().mapToInt(Integer::intValue).toArray();
        blockedBy = plan.blockedBy().stream().mapToInt(Integer::intValue).toArray();
        inputs = new double[plan.settings().nameplate().inputs().size()];
    }

    /** Hands the relay the plant's present values. */
    void offer(long timeNs, Plant plant) {
        plant.measure(plan.transformer(), inputs);
        for (int k = 0; k < inputs.length; k++) {
            if (!range.holds(k, inputs[k])) {
                noteBeyondRange(k, timeNs);
            }
        }
        if (plant.measuring()) {
            port.offer(timeNs, inputs, binaryInputs | (idle ? BinaryInputs.AFTER_GAP : 0));
        }
        idle = !plant.measuring();
    }

    private void noteBeyondRange(int input, long timeNs) {
        if (!Double.isFinite(inputs[input])) {
            throw SimulatorException.notFinite(
                    plan.name() + "."
                            + plan.settings().nameplate().inputs().get(input).name(),
                    inputs[input]);
        }
        if (range.noteBeyond(input, inputs[input], timeNs)) {
            timeline.add(timeNs, Outcome.Kind.CLIPPED, range.describe(input));
        }
    }

    /** Notes the relay's answer to a step of the last exchange, and tells whether its verdicts changed. */
    boolean note(int step) {
        RelayStatus status = idle ? null : port.changeAt(step);
        if (status != null) {
            log.note(status);
            trippedSinceNs = plan.closedLoop() && status.trip() ? status.tripNs() : Relay.NEVER;

            ElementStatus timing = failure >= 0 ? status.elements().get(failure) : ElementStatus.IDLE;
            backUpSinceNs = status.trip() ? timing.tripNs() : Relay.NEVER;
            retripDue = timing.pickupNs() != Relay.NEVER && timing.pickupNs() != retripNs;
            retripNs = timing.pickupNs();

            lockedOut = lockout >= 0 && status.elements().get(lockout).tripNs() != Relay.NEVER;
        }
        return status != null;
    }

    void apply(InputChange.Kind change) {
        switch (change) {
            case RESET -> resetDue = true;
            case BLOCK -> blockedByEvent = true;
            case UNBLOCK -> blockedByEvent = false;
        }
    }

    /** Sets the binary inputs for the coming step. */
    void readBinaryInputs(Plant plant, WiredRelay[] relays) {
        boolean blocked = blockedByEvent;
        for (int other : blockedBy) {
            blocked |= relays[other].port.block();
        }
        binaryInputs = (blocked ? BinaryInputs.BLOCK : 0) | (resetDue ? BinaryInputs.RESET : 0);
        resetDue = false;
        for (int k = 0; k < breakers.length; k++) {
            binaryInputs |= plant.conducts(breakers[k]) ? 1L << k : 0;
        }
    }

    /** Adds its commands to those of the other relays, and sends a retrip at once. */
    void command(long[] sinceNs, boolean[] locked, Plant plant) {
        for (int breaker : breakers) {
            sinceNs[breaker] = Math.min(sinceNs[breaker], trippedSinceNs);
            locked[breaker] |= lockedOut;
            if (retripDue) {
                plant.retrip(breaker, retripNs);
            }
        }
        retripDue = false;
        for (int breaker : plan.backUps()) {
            sinceNs[breaker] = Math.min(sinceNs[breaker], backUpSinceNs);
        }
    }

    /** Returns its outputs after a step of the last exchange. */
    List<Double> outputsAt(int step) {
        double[] values = new double[plan.outputs().size()];
        port.readOutputs(step, values, 0);
        return Arrays.stream(values).boxed().toList();
    }

    /** Lists its true inputs, and then all that it shows. */
    List<Signal> signals() {
        return Stream.concat(plan.settings().nameplate().inputs().stream(), plan.outputs().stream())
                .toList();
    }
}
