package org.relayloop.internal.federate;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.relayloop.internal.host.Shell;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFile;

/** The files with which {@code helics run} runs a study. */
public final class FederationFiles {
    private FederationFiles() {}

    /**
     * Returns each file's text by its name.
     *
     * @param command runs RelayLoop from the files' folder
     * @param plantLine starts the user's own plant there
     */
    public static Map<String, String> of(
            StudyFile file, List<String> command, List<String> options, Optional<String> plantLine) {
        Study study = file.read();
        study.requireDuration();
        Map<String, String> files = new LinkedHashMap<>();
        files.put("federation.yaml", file.portableText());
        ObjectNode runner = JsonNodeFactory.instance.objectNode().put("name", "relayloop");
        ArrayNode federates = runner.putArray("federates");
        add(
                federates,
                "broker",
                Shell.line(List.of(
                        "helics_broker",
                        "-t",
                        study.surroundings().helics().core(),
                        "-f",
                        String.valueOf(study.relays().size() + 1),
                        "--terminate_on_error")));
        files.put("plant.json", Protocol.plant(study).text(""));
        boolean ownPlant = plantLine.isEmpty() && study.hasNetwork();
        if (ownPlant) {
            add(
                    federates,
                    "plant",
                    line(command, options, "plant", "federation.yaml", "--config", "plant.json", "--out", "results"));
        }
        plantLine.ifPresent(line -> add(federates, "plant", line));
        for (RelayPlan relay : study.relays()) {
            // A relay's own name may be no file name.
            String stem = "relay-" + (study.relays().indexOf(relay) + 1);
            files.put(stem + ".json", Protocol.relay(study, relay).text(""));
            // Somebody else's plant writes no verdicts.
            List<String> more = ownPlant
                    ? options
                    : Stream.concat(Stream.of("--out", "results/" + stem), options.stream())
                            .toList();
            add(
                    federates,
                    stem,
                    line(
                            command,
                            more,
                            "relay",
                            "federation.yaml",
                            "--relay=" + relay.name(),
                            "--config",
                            stem + ".json"));
        }
        files.put("runner.json", runner.toPrettyString().replace("\r", "") + "\n");
        return files;
    }

    private static String line(List<String> command, List<String> options, String... own) {
        return Shell.line(Stream.of(command, List.of("federate"), List.of(own), options)
                .flatMap(List::stream)
                .toList());
    }

    private static void add(ArrayNode federates, String name, String line) {
        federates
                .addObject()
                .put("name", name)
                .put("host", "localhost")
                .put("directory", ".")
                .put("exec", line);
    }
}
