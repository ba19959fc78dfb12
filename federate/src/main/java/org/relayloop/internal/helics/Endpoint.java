package org.relayloop.internal.helics;

import com.sun.jna.Pointer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Sends and receives messages, which filters may delay or drop on their way. It is valid until its federate closes. */
public final class Endpoint {
    /** A text, and when it arrived. */
    public record Message(long timeNs, String text) {}

    private final String name;
    private final Pointer handle;
    private final Errors errors;

    Endpoint(String name, Pointer handle, Errors errors) {
        this.name = name;
        this.handle = handle;
        this.errors = errors;
    }

    public String name() {
        return name;
    }

    /** The time may lie ahead of the federate's own. */
    public void send(String text, String destination, long timeNs) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        Api.helicsEndpointSendBytesToAt(handle, bytes, bytes.length, destination, timeNs / 1e9, errors.pointer);
        errors.check();
    }

    /** Returns what has arrived since the last call, in order. */
    public List<Message> received() {
        List<Message> messages = new ArrayList<>();
        while (Api.helicsEndpointHasMessage(handle) != 0) {
            Pointer message = Api.helicsEndpointGetMessage(handle);
            messages.add(new Message(
                    Math.round(Api.helicsMessageGetTime(message) * 1e9), Api.helicsMessageGetString(message)));
            Api.helicsMessageFree(message);
        }
        return messages;
    }
}
