package org.relayloop.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relayloop.internal.recording.RecordFiles;

/** Finds all the files that records consist of, so that no command writes over one. */
final class RecordParts {
    private static final Set<String> COMTRADE = Set.of("cfg", "dat", "hdr", "inf");

    private RecordParts() {}

    static List<Path> of(List<Path> records) {
        List<Path> parts = new ArrayList<>(records);
        Map<Path, Set<String>> stemsByFolder = records.stream()
                .filter(RecordParts::isComtrade)
                .collect(Collectors.groupingBy(
                        file -> file.resolveSibling(""), Collectors.mapping(RecordParts::stem, Collectors.toSet())));
        stemsByFolder.forEach((folder, stems) -> {
            try (Stream<Path> files = Files.list(folder)) {
                files.filter(file -> isComtrade(file) && stems.contains(stem(file)))
                        .forEach(parts::add);
            } catch (IOException unlisted) {
                stems.forEach(stem -> COMTRADE.forEach(extension -> parts.add(folder.resolve(stem + "." + extension))));
            }
        });
        return parts;
    }

    private static boolean isComtrade(Path file) {
        return COMTRADE.contains(RecordFiles.extension(file));
    }

    private static String stem(Path file) {
        return RecordFiles.stem(file).toLowerCase(Locale.ROOT);
    }
}
