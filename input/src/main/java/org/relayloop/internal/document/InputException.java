package org.relayloop.internal.document;

/** Bad input. The message names the file, the place and the mend, and is all that the user sees. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }
}
