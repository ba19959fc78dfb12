package org.relayloop.internal.federate;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.helics.Config;
import org.relayloop.internal.helics.Endpoint;
import org.relayloop.internal.helics.Federate;
import org.relayloop.internal.link.RelayStatus;
import org.relayloop.internal.study.HelicsSettings;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.study.Study;
import org.relayloop.relay.Relay;

/** Where RelayLoop's own plant gets a relay's trip as messages. Its breakers then obey those alone. */
final class TripInbox {
    /** @param timeNs on the plant's clock, which the relay's lags */
    private record Arrival(long timeNs, boolean trips) {}

    private final Federate federate;
    private final long stepNs;
    private final List<Endpoint> endpoints;
    private final Queue<Arrival> due = new PriorityQueue<>(Comparator.comparingLong(Arrival::timeNs));

    /** From each step on, since when the breakers have the trip. */
    private final TreeMap<Long, Long> sinceNs = new TreeMap<>();

    private boolean relayTrips;

    /** A trip counts from its sample, which lies this far before the end of the step in which it is sent. */
    private long earlyNs;

    TripInbox(Federate federate, Study study, RelayPlan relay) {
        this.federate = federate;
        stepNs = study.scenario().stepNs();
        HelicsSettings settings = study.surroundings().helics();
        HelicsSettings.TripMessage own = settings.tripMessage(relay).orElseThrow();
        settings.tripMessages().forEach((other, message) -> {
            for (String name : message.to()) {
                if (!other.equals(relay.name()) && own.to().contains(name)) {
                    throw federate.refuse(
                            own.place(),
                            other + " sends to " + Spelling.quote(name) + " too, and RelayLoop's plant tells the"
                                    + " relays apart by their endpoints: give each its own");
                }
            }
        });
        endpoints = own.to().stream().map(federate::endpoint).toList();
    }

    /** Takes in what has come with an exchange. */
    void collect() {
        for (Endpoint endpoint : endpoints) {
            for (Endpoint.Message message : endpoint.received()) {
                due.add(new Arrival(
                        message.timeNs() - Config.ANSWER_LAG_NS,
                        Contact.trips(endpoint.name(), message.text(), federate)));
            }
        }
    }

    /** Goes on to a step, given the relay's own status in it, and tells whether the breakers' trip changes. */
    boolean advance(long step, RelayStatus relay) {
        if (relay.trip() && !relayTrips) {
            earlyNs = step * stepNs - relay.tripNs();
        }
        relayTrips = relay.trip();
        boolean changed = false;
        while (!due.isEmpty() && due.element().timeNs() <= step * stepNs) {
            Arrival arrival = due.remove();
            if (arrival.trips() != (trippedSinceNs(step) != Relay.NEVER)) {
                sinceNs.put(step, arrival.trips() ? arrival.timeNs() - earlyNs : Relay.NEVER);
                changed = true;
            }
        }
        return changed;
    }

    long trippedSinceNs(long step) {
        Map.Entry<Long, Long> latest = sinceNs.floorEntry(step);
        return latest == null ? Relay.NEVER : latest.getValue();
    }
}
