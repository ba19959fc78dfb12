package org.relayloop.internal.helics;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import org.relayloop.internal.host.SimulatorException;

/** The error argument of the C functions, for one thread at a time. */
final class Errors {
    private static final int MESSAGE_OFFSET = 8;

    final Memory pointer = new Memory(16);
    private final String federate;

    Errors(String federate) {
        this.federate = federate;
        pointer.clear();
    }

    /** Throws what the last call reported. */
    void check() {
        int code = pointer.getInt(0);
        if (code != 0) {
            Pointer message = pointer.getPointer(MESSAGE_OFFSET);
            String text = message == null ? "" : message.getString(0, "UTF-8").strip();
            pointer.clear();
            throw new SimulatorException("HELICS told " + federate + ": " + text + " (error " + code + ")");
        }
    }
}
