package org.relayloop.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.rig.Rig;
import picocli.CommandLine.Option;

/** The options that choose the plant and the link. */
final class RigOptions {
    @Option(
            names = "--plant",
            paramLabel = "PLANT",
            description = "What solves the network: embedded (the default), modelica, or FILE.fmu.")
    private String plant = "embedded";

    @Option(
            names = "--modelica",
            paramLabel = "TOOL",
            description = "openmodelica or rumoca. Default: OpenModelica where it is installed.")
    private String modelica = "";

    @Option(
            names = "--link",
            paramLabel = "LINK",
            description = "How the relays are attached: direct (the default) or fmu.")
    private String link = "direct";

    @Option(
            names = "--timeout",
            paramLabel = "TIME",
            description =
                    "How long an outside part may stay silent. Default: 30 s. A compiler and Rumoca get ten times that.")
    private String timeout = "30 s";

    Rig rig(List<Path> pluginJars) {
        if (!plant.toLowerCase(Locale.ROOT).endsWith(".fmu")) {
            Words.require(
                    "--plant",
                    plant,
                    Stream.concat(Rig.PLANTS.stream(), Stream.of("FILE.fmu")).toList());
        }
        if (!modelica.isEmpty()) {
            Words.require("--modelica", modelica, Rig.COMPILERS);
            if (!plant.equals("modelica")) {
                throw Place.of("--modelica")
                        .error("this chooses the compiler of the Modelica plant: add --plant modelica");
            }
        }
        return new Rig(
                plant,
                modelica,
                Words.require("--link", link, Rig.LINKS),
                Words.duration("--timeout", timeout),
                pluginJars);
    }
}
