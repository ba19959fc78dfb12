package org.relayloop.internal.helics;

import com.sun.jna.Pointer;
import org.relayloop.internal.network.Phasor;

/** A subscription. It is valid until its federate closes. */
public final class Input {
    private final String key;
    private final Pointer handle;
    private final Errors errors;

    Input(String key, Pointer handle, Errors errors) {
        this.key = key;
        this.handle = handle;
        this.errors = errors;
    }

    public String key() {
        return key;
    }

    /** Tells whether anybody publishes its key. */
    public boolean connected() {
        return Api.helicsInputGetOption(handle, Api.OPTION_CONNECTIONS) > 0;
    }

    /** Returns the type that its publisher declares, by HELICS's own name for it. */
    public String publishedType() {
        return Api.helicsInputGetPublicationType(handle);
    }

    /** Returns the unit that its publisher declares, or an empty text. */
    public String publishedUnit() {
        return Api.helicsInputGetInjectionUnits(handle).strip();
    }

    /** Tells whether a value has come since the last one was read. */
    public boolean updated() {
        return Api.helicsInputIsUpdated(handle) != 0;
    }

    public double number() {
        double value = Api.helicsInputGetDouble(handle, errors.pointer);
        errors.check();
        // HELICS gives -1e49 for a value that is no number.
        return Math.abs(value) >= 1e48 ? Double.NaN : value;
    }

    public boolean flag() {
        int value = Api.helicsInputGetBoolean(handle, errors.pointer);
        errors.check();
        return value != 0;
    }

    public Phasor phasor() {
        double[] real = new double[1];
        double[] imaginary = new double[1];
        Api.helicsInputGetComplex(handle, real, imaginary, errors.pointer);
        errors.check();
        return new Phasor(Math.abs(real[0]) >= 1e48 ? Double.NaN : real[0], imaginary[0]);
    }

    public double[] vector() {
        double[] values = new double[Api.helicsInputGetVectorSize(handle)];
        Api.helicsInputGetVector(handle, values, values.length, new int[1], errors.pointer);
        errors.check();
        return values;
    }

    public String text() {
        byte[] bytes = new byte[Api.helicsInputGetStringSize(handle) + 1];
        Api.helicsInputGetString(handle, bytes, bytes.length, new int[1], errors.pointer);
        errors.check();
        return com.sun.jna.Native.toString(bytes, "UTF-8");
    }
}
