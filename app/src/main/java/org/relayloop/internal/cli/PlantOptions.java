package org.relayloop.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.relayloop.internal.cosimulation.PlantChoice;
import org.relayloop.internal.document.Place;
import picocli.CommandLine.Option;

/** The options that choose the plant. */
final class PlantOptions {
    static final String TIMEOUT =
            "How long an outside part may stay silent. Default: 30 s. A compiler and Rumoca get ten times that.";

    @Option(
            names = "--plant",
            paramLabel = "PLANT",
            description = "What solves the network: embedded (the default), modelica, gridlabd or FILE.fmu.")
    private String plant = "embedded";

    @Option(
            names = "--modelica",
            paramLabel = "TOOL",
            description = "openmodelica or rumoca. Default: OpenModelica where it is installed.")
    private String modelica = "";

    @Option(names = "--timeout", paramLabel = "TIME", description = TIMEOUT)
    private String timeout = "30 s";

    PlantChoice choice() {
        if (!plant.toLowerCase(Locale.ROOT).endsWith(".fmu")) {
            Words.require(
                    "--plant",
                    plant,
                    Stream.concat(PlantChoice.PLANTS.stream(), Stream.of("FILE.fmu"))
                            .toList());
        }
        if (!modelica.isEmpty()) {
            Words.require("--modelica", modelica, PlantChoice.COMPILERS);
            if (!plant.equals("modelica")) {
                throw Place.of("--modelica")
                        .error("this chooses the compiler of the Modelica plant: add --plant modelica");
            }
        }
        return new PlantChoice(plant, modelica, Words.duration("--timeout", timeout));
    }

    /** Returns the plant's own file, if it has one. */
    List<Path> files() {
        return PlantChoice.PLANTS.contains(plant) ? List.of() : List.of(Path.of(plant));
    }

    /** Returns the words that give the same choice again, from any folder. */
    List<String> words() {
        String where = PlantChoice.PLANTS.contains(plant)
                ? plant
                : Path.of(plant).toAbsolutePath().toString();
        return Stream.of("--plant=" + where, "--modelica=" + modelica, "--timeout=" + timeout)
                .filter(word -> !Set.of("--plant=embedded", "--modelica=", "--timeout=30 s")
                        .contains(word))
                .toList();
    }
}
