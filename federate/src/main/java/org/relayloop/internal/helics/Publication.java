package org.relayloop.internal.helics;

import com.sun.jna.Pointer;
import org.relayloop.internal.network.Phasor;

/** A key that a federate publishes. It is valid until that closes. */
public final class Publication {
    private final Pointer handle;
    private final Errors errors;

    Publication(Pointer handle, Errors errors) {
        this.handle = handle;
        this.errors = errors;
    }

    public void publish(Phasor value) {
        Api.helicsPublicationPublishComplex(handle, value.re(), value.im(), errors.pointer);
        errors.check();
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
