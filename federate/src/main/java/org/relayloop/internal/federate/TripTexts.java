package org.relayloop.internal.federate;

import java.util.List;
import java.util.Optional;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.helics.Endpoint;
import org.relayloop.internal.helics.Federate;
import org.relayloop.internal.helics.Publication;
import org.relayloop.internal.study.HelicsSettings;
import org.relayloop.internal.study.RelayPlan;

/** A relay's trip as OPEN and CLOSED: under a key, and as a message where the study asks for one. */
final class TripTexts {
    private final Optional<Publication> status;
    private final Optional<Endpoint> sender;
    private final List<String> destinations;
    private String published = "";

    TripTexts(Federate federate, HelicsSettings settings, RelayPlan relay) {
        String key = settings.key(relay, "switch-status");
        status = key.equals(HelicsSettings.usualKey(relay, "switch-status"))
                ? federate.optionalPublication(key)
                : Optional.of(federate.publication(key));
        Optional<HelicsSettings.TripMessage> message = settings.tripMessage(relay);
        sender = message.map(unused -> federate.endpoint(settings.key(relay, "trip-message")));
        destinations = message.map(HelicsSettings.TripMessage::to).orElse(List.of());
        sender.ifPresent(own -> requireDestinations(federate, own));
    }

    /** HELICS would drop a message to nobody, which looks like a breaker that has failed. */
    private void requireDestinations(Federate federate, Endpoint own) {
        List<String> offered = federate.roster().endpoints().stream()
                .filter(name -> !name.equals(own.name()))
                .toList();
        for (String destination : destinations) {
            if (!offered.contains(destination)) {
                throw federate.fail("the trip goes to the endpoint " + Spelling.quote(destination)
                        + ", which no other federate has: " + Spelling.offer(destination, offered)
                        + " ('to', under helics.trip-messages)");
            }
        }
    }

    private static String text(boolean tripping) {
        return tripping ? Protocol.OPEN : Protocol.CLOSED;
    }

    /** GridLAB-D obeys each publication, so a repeated CLOSED would undo the model's own switching. */
    void publish(boolean tripping) {
        if (!published.equals(text(tripping))) {
            published = text(tripping);
            status.ifPresent(publication -> publication.publish(text(tripping)));
        }
    }

    /** Sends a change of the trip. Within a block, its time lies ahead of the federate's. */
    void send(boolean tripping, long timeNs) {
        sender.ifPresent(own -> destinations.forEach(destination -> own.send(text(tripping), destination, timeNs)));
    }
}
