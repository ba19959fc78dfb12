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
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.TextFiles;
import org.relayloop.internal.files.FileGuard;
import org.relayloop.internal.files.Staging;
import org.relayloop.internal.results.Release;
import org.relayloop.internal.study.GlmFiles;
import org.relayloop.internal.study.StudyFile;

/** The folder of one sweep. It knows which study it is for, and takes no other's results. */
public final class SweepFolder {
    private static final int FORMAT = 1;
    private static final String MANIFEST = "sweep.json";
    private static final String STUDY = "sweep-study.yaml";

    /** The first copy of the manifest, which comes into being together with the journal's folder. */
    private static final String CLAIM = ".claim.json";

    private static final String FINGERPRINT = "fingerprint";
    private static final String FILES = "files";
    private static final String STUDY_FOLDER = "study-folder";
    private static final int MOST_MANIFEST_BYTES = 1 << 26;

    private final Path folder;
    private final FileGuard guard;

    SweepFolder(Path folder, FileGuard guard) {
        this.folder = folder;
        this.guard = guard;
    }

    public static Path study(Path folder) {
        return folder.resolve(STUDY);
    }

    /** Returns the options with which a folder's sweep began. */
    public static List<String> options(Path folder) {
        List<String> options = new ArrayList<>();
        read(folder.resolve(MANIFEST))
                .orElseThrow(
                        () -> Files.exists(folder.resolve(MANIFEST))
                                ? Place.of(folder.resolve(MANIFEST).toString())
                                        .error("it is damaged: repeat the command that began the sweep")
                                : Place.of(folder.toString())
                                        .error(
                                                "this folder holds no sweep: name a study file, or the --out folder of an earlier sweep"))
                .path("options")
                .forEach(option -> options.add(option.asText()));
        return options;
    }

    /** The paths among a stored study's swept values still count from where the study first lay. */
    public static StudyFile atItsOrigin(StudyFile file) {
        return Optional.of(file.path())
                .filter(path -> path.endsWith(STUDY))
                .flatMap(path -> read(path.resolveSibling(MANIFEST)))
                .filter(manifest -> manifest.has(STUDY_FOLDER))
                .map(manifest -> study(Path.of(manifest.get(STUDY_FOLDER).asText())))
                .map(path -> new StudyFile(file.format(), path, file.document()))
                .orElse(file);
    }

    /** Returns nothing if the file is missing, or is no manifest. */
    private static Optional<ObjectNode> read(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try {
            JsonNode json = new ObjectMapper().readTree(TextFiles.read(file, MOST_MANIFEST_BYTES));
            if (json.path("format").asInt() > FORMAT) {
                throw Place.of(file.toString()).error("a newer RelayLoop began this sweep: use that one");
            }
            return json instanceof ObjectNode manifest && manifest.has(FINGERPRINT)
                    ? Optional.of(manifest)
                    : Optional.empty();
        } catch (JsonProcessingException e) {
            return Optional.empty();
        }
    }

    /**
     * Takes the folder for a sweep, or checks that it is this sweep's already. Returns warnings.
     *
     * @param fingerprint a digest of the study and the plant
     */
    List<String> claim(StudyFile file, String fingerprint, SweepInputs inputs, List<String> options)
            throws IOException {
        String studyText = file.portableText();
        guard.check(folder, List.of(MANIFEST));
        Optional<ObjectNode> stored = read(folder.resolve(MANIFEST));
        boolean studyInPlace = holds(study(folder), studyText)
                || (stored.isPresent() && guard.input(study(folder)).isPresent());
        if (!studyInPlace) {
            guard.check(folder, List.of(STUDY));
        }
        ObjectNode manifest = stored.isPresent() ? stored.get() : compete(manifest(file, fingerprint, inputs, options));
        requireSame(manifest, fingerprint, inputs);
        if (!studyInPlace) {
            guard.write(study(folder), FileGuard.Content.of(studyText));
        }
        if (stored.isEmpty()) {
            guard.write(folder.resolve(MANIFEST), FileGuard.Content.of(text(manifest)));
        }
        return manifest.has(FILES) ? List.of() : adopt(manifest, file, inputs);
    }

    private static boolean holds(Path file, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return Files.isRegularFile(file)
                && Files.size(file) == bytes.length
                && Arrays.equals(Files.readAllBytes(file), bytes);
    }

    private static ObjectNode manifest(StudyFile file, String fingerprint, SweepInputs inputs, List<String> options) {
        ObjectNode manifest = JsonNodeFactory.instance
                .objectNode()
                .put("format", FORMAT)
                .put("release", Release.number())
                .put("build", Release.build())
                .put(FINGERPRINT, fingerprint);
        options.forEach(manifest.putArray("options")::add);
        addFiles(manifest, file, inputs);
        return manifest;
    }

    private static void addFiles(ObjectNode manifest, StudyFile file, SweepInputs inputs) {
        manifest.set(FILES, inputs.json());
        if (GlmFiles.swept(file)) {
            manifest.put(
                    STUDY_FOLDER,
                    file.path().toAbsolutePath().resolveSibling("").toString());
        }
    }

    private static String text(ObjectNode manifest) {
        return manifest.toPrettyString().replace("\r", "") + "\n";
    }

    /**
     * Returns the manifest of whoever came first. Renaming a folder fails where one that is not empty has the name, so of
     * several sweeps exactly one puts its journal in place, whole. That needs no lock and no hard link.
     */
    private ObjectNode compete(ObjectNode own) throws IOException {
        Path journal = folder.resolve(Journal.FOLDER);
        try (Staging staging = guard.stage(folder)) {
            Files.writeString(staging.file(Journal.FOLDER + "/" + CLAIM), text(own));
            Files.move(staging.file(Journal.FOLDER), journal, StandardCopyOption.ATOMIC_MOVE);
            return own;
        } catch (IOException e) {
            if (!FileGuard.taken(journal)) {
                throw e;
            }
            return read(journal.resolve(CLAIM))
                    .orElseThrow(() -> Place.of(folder.toString())
                            .error("it holds '" + Journal.FOLDER + "' but no sound " + MANIFEST
                                    + " that says whose results those are: choose another folder with --out"));
        }
    }

    private void requireSame(ObjectNode manifest, String fingerprint, SweepInputs inputs) {
        boolean sameStudy = manifest.path(FINGERPRINT).asText().equals(fingerprint);
        Optional<String> changed = Optional.ofNullable(manifest.get(FILES))
                .flatMap(files ->
                        inputs.edited(files).or(() -> sameStudy ? inputs.addedOrRemoved(files) : Optional.empty()));
        if (changed.isPresent()) {
            throw SweepInputs.changed(changed.get(), folder);
        }
        if (!sameStudy) {
            throw Place.of(folder.toString())
                    .error("it holds the results of another study, plant or plug-in, or of this study before a change:"
                            + " choose another folder with --out, or delete this one");
        }
    }

    /** Release 0.1.0 did not list the included files. They count from now on, and until now only their dates can tell. */
    private List<String> adopt(ObjectNode manifest, StudyFile file, SweepInputs inputs) throws IOException {
        List<Path> included = GlmFiles.of(file);
        if (included.isEmpty()) {
            return List.of();
        }
        List<String> warnings = inputs.newerThan(Files.getLastModifiedTime(folder.resolve(MANIFEST))).stream()
                .filter(included::contains)
                .map(newer -> Place.of(newer.toString())
                        .describe("this is newer than the sweep in " + folder + ", whose release kept no record of it:"
                                + " if it has changed, the table mixes two models, so begin again in another folder"))
                .toList();
        addFiles(manifest, file, inputs);
        guard.recognising(old -> true).write(folder.resolve(MANIFEST), FileGuard.Content.of(text(manifest)));
        return warnings;
    }
}
