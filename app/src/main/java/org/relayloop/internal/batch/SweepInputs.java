package org.relayloop.internal.batch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.files.Checksum;
import org.relayloop.internal.recording.RecordFiles;

/** The files besides its study that decide a sweep's results, as they were when this process began. */
final class SweepInputs {
    private final Map<Path, String> checksums = new LinkedHashMap<>();
    private final Map<Path, String> stamps = new ConcurrentHashMap<>();

    SweepInputs(List<Path> files) {
        for (Path given : files) {
            Path file = given.toAbsolutePath().normalize();
            try {
                stamps.put(file, stamp(file));
                checksums.put(file, Checksum.of(file));
            } catch (IOException e) {
                throw RecordFiles.unreadable(file, e);
            }
        }
    }

    private static String stamp(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        return attributes.size() + " " + attributes.lastModifiedTime();
    }

    ObjectNode json() {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        checksums.forEach((file, checksum) -> json.put(file.toString(), checksum));
        return json;
    }

    /** Returns the first file that had other content when the list was stored. */
    Optional<String> edited(JsonNode stored) {
        return checksums.entrySet().stream()
                .filter(file -> stored.has(file.getKey().toString())
                        && !stored.get(file.getKey().toString()).asText().equals(file.getValue()))
                .map(file -> file.getKey().toString())
                .findFirst();
    }

    /** Returns the first file that has come or gone. One that has only moved is neither. */
    Optional<String> addedOrRemoved(JsonNode stored) {
        List<String> storedChecksums = new ArrayList<>();
        stored.forEach(checksum -> storedChecksums.add(checksum.asText()));
        if (storedChecksums.equals(List.copyOf(checksums.values()))) {
            return Optional.empty();
        }
        ObjectNode now = json();
        return Stream.concat(now.properties().stream(), stored.properties().stream())
                .map(Map.Entry::getKey)
                .filter(name -> now.has(name) != stored.has(name))
                .findFirst();
    }

    List<Path> newerThan(FileTime time) throws IOException {
        List<Path> newer = new ArrayList<>();
        for (Path file : checksums.keySet()) {
            if (Files.getLastModifiedTime(file).compareTo(time) > 0) {
                newer.add(file);
            }
        }
        return newer;
    }

    /** Each case reads the files anew, so one that is edited while the sweep runs would mix two models too. */
    void requireUnchanged(Path folder) {
        checksums.forEach((file, checksum) -> {
            try {
                String stamp = stamp(file);
                if (!stamp.equals(stamps.get(file)) && !Checksum.of(file).equals(checksum)) {
                    throw changed(file.toString(), folder);
                }
                stamps.put(file, stamp);
            } catch (IOException gone) {
                throw changed(file.toString(), folder);
            }
        });
    }

    static InputException changed(String file, Path folder) {
        return Place.of(file)
                .error("this has changed since the sweep in " + folder + " began, and one table must not mix the two:"
                        + " put it back as it was, or choose another folder with --out");
    }
}
