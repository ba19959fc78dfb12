package org.relayloop.internal.host;

/** A simulator or a link failed, or is not installed. The message says which, when, and what to do. */
public final class SimulatorException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public SimulatorException(String message) {
        super(message);
    }

    public SimulatorException(String message, Throwable cause) {
        super(message, cause);
    }

    public static SimulatorException notFinite(String signal, double value) {
        return new SimulatorException("the plant gave " + value + " for " + signal
                + ", so its solution has diverged. Check the model's values, or try a shorter step");
    }
}
