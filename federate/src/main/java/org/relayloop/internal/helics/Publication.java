package org.relayloop.internal.helics;

import com.sun.jna.Pointer;

/** A key that a federate publishes. It is valid until that closes. */
public final class Publication {
    private final Pointer handle;
    private final Errors errors;

    Publication(Pointer handle, Errors errors) {
        this.handle = handle;
        this.errors = errors;
    }

    /** Tells whether anybody subscribes to it. */
    public boolean connected() {
        return Api.helicsPublicationGetOption(handle, Api.OPTION_CONNECTIONS) > 0;
    }

    public void publish(double value) {
        Api.helicsPublicationPublishDouble(handle, value, errors.pointer);
        errors.check();
    }

    public void publish(boolean value) {
        Api.helicsPublicationPublishBoolean(handle, value ? 1 : 0, errors.pointer);
        errors.check();
    }

    public void publish(String text) {
        Api.helicsPublicationPublishString(handle, text, errors.pointer);
        errors.check();
    }

    public void publish(double[] values, int length) {
        Api.helicsPublicationPublishVector(handle, values, length, errors.pointer);
        errors.check();
    }
}
