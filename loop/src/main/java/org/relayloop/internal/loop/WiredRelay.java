package org.relayloop.internal.loop;

import java.util.Arrays;
import java.util.List;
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

/** A relay in its place: its inputs come from the plant, the other relays and the study's timed changes. */
final class WiredRelay {
    final RelayPlan plan;
    final RelayPort port;
    final RelayLog log;
    final PointMeter meter;
    final InputRange range;
    private final double[] inputs;
    private final Timeline timeline;
    private final int[] breakers;
    private final int[] blockedBy;
    private final List<RelayPlan.Order> orders;

    /** By order: since when it stands, and whether a retrip has still to be sent. */
    private final long[] orderedNs;

    private final boolean[] due;

    private boolean blockedByEvent;
    private boolean resetDue;
    private boolean idle;
    private long binaryInputs;
    private long trippedSinceNs = Relay.NEVER;

    WiredRelay(RelayPlan plan, PointMeter meter, RelayPort port, Timeline timeline) {
        this.plan = plan;
        this.meter = meter;
        this.port = port;
        this.timeline = timeline;
        range = new InputRange(plan);
        log = new RelayLog(plan, timeline);
        orders = plan.closedLoop() ? plan.orders() : List.of();
        orderedNs = new long[orders.size()];
        Arrays.fill(orderedNs, Relay.NEVER);
        due = new boolean[orders.size()];

        breakers = plan.breakers().stream().mapToInt(Integer::intValue).toArray();
        blockedBy = plan.blockedBy().stream().mapToInt(Integer::intValue).toArray();
        inputs = meter.inputs;
    }

    /** Hands the relay the plant's present values. */
    void offer(long timeNs, Plant plant) {
        meter.read();
        double[] atCard = range.atCard(inputs);
        if (!range.holdsAll(atCard)) {
            noteBeyondRange(atCard, timeNs);
        }
        if (plant.measuring()) {
            port.offer(timeNs, inputs, binaryInputs | (idle ? BinaryInputs.AFTER_GAP : 0));
        }
        idle = !plant.measuring();
    }

    private void noteBeyondRange(double[] atCard, long timeNs) {
        for (int k = 0; k < atCard.length; k++) {
            if (!range.holds(k, atCard[k])) {
                noteBeyondRange(k, atCard[k], timeNs);
            }
        }
    }

    private void noteBeyondRange(int input, double value, long timeNs) {
        if (!Double.isFinite(value)) {
            throw SimulatorException.notFinite(
                    plan.name() + "."
                            + plan.settings().nameplate().inputs().get(input).name(),
                    value);
        }
        if (range.noteBeyond(input, value, timeNs)) {
            timeline.add(timeNs, Outcome.Kind.CLIPPED, range.describe(input));
        }
    }

    /** Notes the relay's answer to a step of the last exchange, and tells whether its verdicts changed. */
    boolean note(int step) {
        RelayStatus status = idle ? null : port.changeAt(step);
        if (status != null) {
            log.note(status);
            trippedSinceNs = plan.closedLoop() ? port.trippedSinceNs(step, status) : Relay.NEVER;

            for (int k = 0; k < orderedNs.length; k++) {
                ElementStatus element = status.elements().get(orders.get(k).element());
                long sinceNs = switch (orders.get(k).command()) {
                    case RETRIP -> element.pickupNs();
                    case BACK_UP_TRIP -> status.trip() ? element.tripNs() : Relay.NEVER;
                    case LOCK_OUT -> element.tripNs();
                };
                due[k] = sinceNs != Relay.NEVER && sinceNs != orderedNs[k];
                orderedNs[k] = sinceNs;
            }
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
        }
        for (int k = 0; k < orderedNs.length; k++) {
            for (int breaker : orders.get(k).breakers()) {
                switch (orders.get(k).command()) {
                    case RETRIP -> {
                        if (due[k]) {
                            plant.retrip(breaker, orderedNs[k]);
                        }
                    }
                    case BACK_UP_TRIP -> sinceNs[breaker] = Math.min(sinceNs[breaker], orderedNs[k]);
                    case LOCK_OUT -> locked[breaker] |= orderedNs[k] != Relay.NEVER;
                }
            }
            due[k] = false;
        }
    }

    /** Returns its outputs after a step of the last exchange. */
    List<Double> outputsAt(int step) {
        double[] values = new double[plan.outputs().size()];
        port.readOutputs(step, values, 0);
        return Arrays.stream(values).boxed().toList();
    }
}
