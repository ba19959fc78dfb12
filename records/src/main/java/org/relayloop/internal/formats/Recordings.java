package org.relayloop.internal.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relayloop.internal.comtrade.Comtrade;
import org.relayloop.internal.csv.CsvRecording;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.recording.Reading;
import org.relayloop.internal.recording.RecordFiles;
import org.relayloop.internal.recording.Recording;

/** Finds and opens records of any kind. */
public final class Recordings {
    private static final Set<String> IN_A_FOLDER = Set.of("cfg", "cff", "csv");
    private static final int MOST_LISTED = 20;

    /**
     * The records among some files and folders.
     *
     * @param warnings of what a folder holds that is a record, and is not read
     * @param notes of what else a folder holds
     */
    public record Found(List<Path> records, List<String> warnings, List<String> notes) {}

    private Recordings() {}

    /** A .dat stands for the .cfg beside it. */
    private static Path leading(Path file) {
        return Set.of("dat", "hdr", "inf").contains(RecordFiles.extension(file))
                ? RecordFiles.sibling(file, "cfg").orElse(file)
                : file;
    }

    public static Recording open(Path given, Reading reading) {
        Path file = leading(given);
        Optional<OtherFormats.Format> other = OtherFormats.of(file);
        if (other.isPresent()) {
            return tableWithHeader(file, reading)
                    .orElseThrow(() -> Place.of(file.toString()).error(notRead(other.get())));
        }
        return switch (RecordFiles.extension(file)) {
            case "cfg", "cff" -> new Comtrade(file, reading);
            case "dat" -> throw Place.of(file.toString()).error(lacksConfiguration(file));
            default -> new CsvRecording(file, reading);
        };
    }

    /** Instruments save plain tables under such names as .xls. */
    private static Optional<Recording> tableWithHeader(Path file, Reading reading) {
        try {
            CsvRecording table = new CsvRecording(file, reading);
            return table.hasHeader() ? Optional.of(table) : Optional.empty();
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static String notRead(OtherFormats.Format format) {
        return "this is " + format.name() + ", which is not read: " + format.fix();
    }

    private static String lacksConfiguration(Path file) {
        return "its configuration is missing: put " + RecordFiles.stem(file)
                + ".cfg beside it, or name it .csv if it is a table";
    }

    /** Finds each record once, with those that lie directly in any folders. */
    public static Found find(List<Path> given) {
        Map<Path, Path> records = new LinkedHashMap<>();
        Map<Path, List<Path>> folders = new LinkedHashMap<>();
        for (Path path : given) {
            Stream<Path> own = Files.isDirectory(path)
                    ? folders.computeIfAbsent(path, Recordings::list).stream().filter(Recordings::isRecord)
                    : Stream.of(leading(path));
            own.forEach(file -> records.putIfAbsent(absolute(file), file));
        }
        List<String> warnings = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        folders.forEach((folder, files) -> {
            List<Path> skipped = files.stream()
                    .filter(file -> !records.containsKey(absolute(leading(file))) && !folders.containsKey(file))
                    .toList();
            if (files.stream().noneMatch(Recordings::isRecord)) {
                throw Place.of(folder.toString())
                        .error("this folder holds no .cfg, .cff or .csv file"
                                + (skipped.isEmpty() ? "" : ", only " + names(skipped)) + ": name the records");
            }
            List<Path> others = new ArrayList<>();
            for (Path file : skipped) {
                whySkipped(file)
                        .ifPresentOrElse(
                                why -> warnings.add(Place.of(file.toString()).describe("skipped, as " + why)),
                                () -> others.add(file));
            }
            if (!others.isEmpty()) {
                notes.add(Place.of(folder.toString())
                        .describe("skipped, as they are no .cfg, .cff or .csv file: " + names(others)));
            }
        });
        return new Found(List.copyOf(records.values()), warnings, notes);
    }

    private static Optional<String> whySkipped(Path file) {
        return RecordFiles.extension(file).equals("dat")
                ? Optional.of(lacksConfiguration(file))
                : OtherFormats.of(file).map(Recordings::notRead);
    }

    private static String names(List<Path> files) {
        return files.stream()
                        .limit(MOST_LISTED)
                        .map(file -> file.getFileName()
                                + (Files.isDirectory(file) ? "/" : "")
                                + OtherFormats.of(file)
                                        .map(format -> ", which is " + format.name())
                                        .orElse(""))
                        .collect(Collectors.joining("; "))
                + (files.size() > MOST_LISTED ? " and " + (files.size() - MOST_LISTED) + " more" : "");
    }

    private static Path absolute(Path file) {
        return file.toAbsolutePath().normalize();
    }

    private static boolean isRecord(Path file) {
        return IN_A_FOLDER.contains(RecordFiles.extension(file));
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw RecordFiles.unreadable(folder, e);
        }
    }
}
