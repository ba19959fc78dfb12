package org.relayloop.internal.helics;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.Map;
import org.relayloop.internal.host.SimulatorException;

/** The C functions that are used, mapped directly. An error argument points to a code and a message. */
final class Api {
    static final int OPTION_CONNECTIONS = 522;
    private static boolean loaded;

    private Api() {}

    static synchronized void load() {
        if (!loaded) {
            Path library = Installation.require().library();
            try {
                Native.register(
                        Api.class,
                        NativeLibrary.getInstance(library.toString(), Map.of(Library.OPTION_STRING_ENCODING, "UTF-8")));
            } catch (LinkageError e) {
                throw new SimulatorException(
                        library + " cannot be used (" + e.getMessage() + "): run 'relayloop setup' for HELICS 3.6", e);
            }
            loaded = true;
        }
    }

    static native Pointer helicsCreateCombinationFederateFromConfig(String config, Pointer error);

    static native void helicsFederateEnterInitializingMode(Pointer federate, Pointer error);

    static native void helicsFederateEnterExecutingMode(Pointer federate, Pointer error);

    static native double helicsFederateRequestTime(Pointer federate, double timeS, Pointer error);

    static native void helicsFederateGlobalError(Pointer federate, int code, String message, Pointer error);

    static native void helicsFederateDisconnect(Pointer federate, Pointer error);

    static native void helicsFederateFree(Pointer federate);

    static native Pointer helicsFederateGetInputByTarget(Pointer federate, String key, Pointer error);

    static native Pointer helicsFederateGetPublication(Pointer federate, String key, Pointer error);

    static native int helicsInputGetOption(Pointer input, int option);

    static native String helicsInputGetPublicationType(Pointer input);

    static native String helicsInputGetInjectionUnits(Pointer input);

    static native int helicsInputIsUpdated(Pointer input);

    static native double helicsInputGetDouble(Pointer input, Pointer error);

    static native int helicsInputGetBoolean(Pointer input, Pointer error);

    static native void helicsInputGetComplex(Pointer input, double[] real, double[] imaginary, Pointer error);

    static native int helicsInputGetVectorSize(Pointer input);

    static native void helicsInputGetVector(Pointer input, double[] values, int room, int[] length, Pointer error);

    static native int helicsInputGetStringSize(Pointer input);

    static native void helicsInputGetString(Pointer input, byte[] text, int room, int[] length, Pointer error);

    static native void helicsPublicationPublishDouble(Pointer publication, double value, Pointer error);

    static native void helicsPublicationPublishBoolean(Pointer publication, int value, Pointer error);

    static native void helicsPublicationPublishComplex(
            Pointer publication, double real, double imaginary, Pointer error);

    static native void helicsPublicationPublishString(Pointer publication, String text, Pointer error);

    static native void helicsPublicationPublishVector(Pointer publication, double[] values, int length, Pointer error);

    static native Pointer helicsFederateGetEndpoint(Pointer federate, String name, Pointer error);

    static native void helicsEndpointSendBytesToAt(
            Pointer endpoint, byte[] data, int length, String destination, double timeS, Pointer error);

    static native int helicsEndpointHasMessage(Pointer endpoint);

    static native Pointer helicsEndpointGetMessage(Pointer endpoint);

    static native double helicsMessageGetTime(Pointer message);

    static native String helicsMessageGetString(Pointer message);

    static native void helicsMessageFree(Pointer message);

    static native Pointer helicsCreateQuery(String target, String query);

    static native String helicsQueryExecute(Pointer query, Pointer federate, Pointer error);

    static native void helicsQueryFree(Pointer query);
}
