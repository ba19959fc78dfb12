package org.relayloop.internal.helics;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.relayloop.internal.host.Host;
import org.relayloop.internal.host.PythonTools;
import org.relayloop.internal.host.SimulatorException;

/** Where HELICS is: under HELICS_INSTALL, in a Python wheel, or beside a broker on the path. */
public record Installation(Path library, Path broker) {
    public static Optional<Installation> find() {
        return Host.variable("HELICS_INSTALL")
                .flatMap(root -> under(Path.of(root)))
                .or(() -> inWheel(PythonTools.privateFolder("helics")))
                .or(() -> inWheel(PythonTools.find("helics").map(PythonTools.Found::folder)))
                .or(() -> Host.onPath("helics_broker")
                        .flatMap(broker -> under(broker.resolve("../..").normalize())));
    }

    static Installation require() {
        return find().orElseThrow(() ->
                new SimulatorException("HELICS is not installed: run 'relayloop setup', or set HELICS_INSTALL"));
    }

    /** The broker that a wheel puts on the path is a Python wrapper, which would hide the real process. */
    private static Optional<Installation> inWheel(Optional<Path> folder) {
        return folder.flatMap(found -> under(found.resolve("install")));
    }

    private static Optional<Installation> under(Path root) {
        Optional<Path> library = Stream.of("lib64", "lib", "bin")
                .map(folder -> root.resolve(folder).resolve(System.mapLibraryName("helics")))
                .filter(Files::exists)
                .findFirst();
        return library.flatMap(file ->
                Host.programIn(root.resolve("bin"), "helics_broker").map(broker -> new Installation(file, broker)));
    }
}
