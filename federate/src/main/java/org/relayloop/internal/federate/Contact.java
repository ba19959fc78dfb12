package org.relayloop.internal.federate;

import java.util.Locale;
import java.util.Set;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.helics.Federate;
import org.relayloop.internal.helics.Input;

/** Reads a binary signal that may come as text. To HELICS, the OPEN and the CLOSED of a GridLAB-D switch are both true. */
final class Contact {
    private static final Set<String> TEXT_TYPES = Set.of("string", "any", "");

    private Contact() {}

    static boolean closed(Input input, Federate federate) {
        return read(input, Protocol.CLOSED, federate);
    }

    static boolean trips(Input input, Federate federate) {
        return read(input, Protocol.OPEN, federate);
    }

    static boolean trips(String key, String text, Federate federate) {
        return ofText(key, text, Protocol.OPEN, federate);
    }

    private static boolean read(Input input, String trueStatus, Federate federate) {
        return TEXT_TYPES.contains(input.publishedType())
                ? ofText(input.key(), input.text(), trueStatus, federate)
                : input.flag();
    }

    private static boolean ofText(String key, String text, String trueStatus, Federate federate) {
        String word = text.strip().toUpperCase(Locale.ROOT);
        return switch (word) {
            case Protocol.OPEN, Protocol.CLOSED -> word.equals(trueStatus);
            case "TRUE", "T", "ON", "YES", "Y" -> true;
            case "FALSE", "F", "OFF", "NO", "N", "" -> false;
            default ->
                ValueText.parse(text)
                                .orElseThrow(() -> federate.refuse(
                                        Place.of(key),
                                        Spelling.quote(text)
                                                + " is no binary value: send OPEN, CLOSED, true, false, 1 or 0"))
                                .value()
                                .abs()
                        != 0;
        };
    }
}
