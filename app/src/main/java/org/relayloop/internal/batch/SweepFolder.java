package org.relayloop.internal.batch;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.TextFiles;
import org.relayloop.internal.host.AtomicFiles;
import org.relayloop.internal.host.Cache;
import org.relayloop.internal.results.Release;

/** The folder of one sweep. It knows which study it is for, and takes no other's results. */
public final class SweepFolder {
    private static final int FORMAT = 1;
    private static final String MANIFEST = "sweep.json";
    private static final String STUDY = "sweep-study.yaml";

    private SweepFolder() {}

    public static Path study(Path folder) {
        return folder.resolve(STUDY);
    }

    /** Returns the options with which a folder's sweep began. */
    public static List<String> options(Path folder) {
        List<String> options = new ArrayList<>();
        read(folder).path("options").forEach(option -> options.add(option.asText()));
        return options;
    }

    private static JsonNode read(Path folder) {
        Path file = folder.resolve(MANIFEST);
        if (!Files.exists(file)) {
            throw Place.of(folder.toString())
                    .error("this folder holds no sweep: name a study file, or the --out folder of an earlier sweep");
        }
        try {
            JsonNode manifest = new ObjectMapper().readTree(TextFiles.read(file, 1 << 20));
            if (manifest.path("format").asInt() > FORMAT) {
                throw Place.of(file.toString()).error("a newer RelayLoop began this sweep: use that one");
            }
            return manifest;
        } catch (JsonProcessingException e) {
            throw Place.of(file.toString()).error("it is damaged: choose another folder with --out");
        }
    }

    /**
     * Takes a folder for a sweep, or checks that it is this sweep's already. Returns warnings.
     *
     * @param others what else decides the results: the plant's name, and every file that is read
     */
    static List<String> claim(Path folder, String studyText, Map<String, byte[]> others, List<String> options)
            throws IOException {
        Map<String, byte[]> inputs = new TreeMap<>(others);
        inputs.put("study", studyText.getBytes(StandardCharsets.UTF_8));
        String fingerprint = Cache.digest(inputs);
        if (!Files.exists(folder.resolve(MANIFEST))) {
            if (Files.exists(folder.resolve("journal"))) {
                throw Place.of(folder.toString())
                        .error("it holds results but no " + MANIFEST
                                + " that says whose: choose another folder with --out");
            }
            ObjectNode manifest = JsonNodeFactory.instance
                    .objectNode()
                    .put("format", FORMAT)
                    .put("release", Release.number())
                    .put("fingerprint", fingerprint);
            options.forEach(manifest.putArray("options")::add);
            AtomicFiles.writeText(study(folder), studyText);
            AtomicFiles.writeText(folder.resolve(MANIFEST), manifest.toPrettyString() + "\n");
        }
        JsonNode manifest = read(folder);
        if (!manifest.path("fingerprint").asText().equals(fingerprint)) {
            throw Place.of(folder.toString())
                    .error("it holds the results of another study, plant or plug-in, or of this study before a change:"
                            + " choose another folder with --out, or delete this one");
        }
        String release = manifest.path("release").asText();
        return release.equals(Release.number())
                ? List.of()
                : List.of("RelayLoop " + release + " began this sweep, and its cases are kept as they are");
    }
}
