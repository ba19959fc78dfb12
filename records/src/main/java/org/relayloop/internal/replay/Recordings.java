package org.relayloop.internal.replay;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.relayloop.internal.comtrade.Comtrade;
import org.relayloop.internal.csv.CsvRecording;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.recording.RecordFiles;
import org.relayloop.internal.recording.Recording;

/** Finds and opens records of any kind. */
public final class Recordings {
    private static final Set<String> IN_A_FOLDER = Set.of("cfg", "cff", "csv");

    private Recordings() {}

    /** A .dat stands for the .cfg beside it. */
    private static Path leading(Path file) {
        return Set.of("dat", "hdr", "inf").contains(RecordFiles.extension(file))
                ? RecordFiles.sibling(file, "cfg").orElse(file)
                : file;
    }

    public static Recording open(Path given, Optional<Charset> encoding) {
        Path file = leading(given);
        return switch (RecordFiles.extension(file)) {
            case "cfg", "cff" -> new Comtrade(file, encoding);
            case "dat" ->
                throw Place.of(file.toString())
                        .error("its configuration is missing: put " + RecordFiles.stem(file)
                                + ".cfg beside it, or name it .csv if it is a table");
            default -> new CsvRecording(file, encoding);
        };
    }

    /** Returns each record once, with those that lie directly in any folders. */
    public static List<Path> find(List<Path> given) {
        Map<Path, Path> found = new LinkedHashMap<>();
        given.stream()
                .flatMap(path -> Files.isDirectory(path) ? inFolder(path).stream() : Stream.of(leading(path)))
                .forEach(file -> found.putIfAbsent(file.toAbsolutePath().normalize(), file));
        return List.copyOf(found.values());
    }

    private static List<Path> inFolder(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> records = files.filter(file -> IN_A_FOLDER.contains(RecordFiles.extension(file)))
                    .sorted()
                    .toList();
            if (records.isEmpty()) {
                throw Place.of(folder.toString())
                        .error("this folder holds no .cfg, .cff or .csv file: name the records");
            }
            return records;
        } catch (IOException e) {
            throw RecordFiles.unreadable(folder, e);
        }
    }
}
