package org.relayloop.internal.recording;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.document.Place;

/** Opens a record's files, and says in words why one cannot be read. */
public final class RecordFiles {
    private RecordFiles() {}

    public static InputStream open(Path file, long offset) {
        // A pipe or a device could block for ever, and cannot be read twice.
        if (!Files.isRegularFile(file)) {
            throw Place.of(file.toString())
                    .error(
                            Files.exists(file)
                                    ? "this is no plain file: name a .cfg, .cff or .csv file"
                                    : "there is no such file: check its path");
        }
        try {
            return Channels.newInputStream(FileChannel.open(file).position(offset));
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    public static byte[] head(Path file, int most) {
        try (InputStream in = open(file, 0)) {
            return in.readNBytes(most);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    public static InputException unreadable(Path file, IOException cause) {
        return Place.of(file.toString())
                .error("this cannot be read ("
                        + (cause instanceof AccessDeniedException ? "no permission" : cause.getMessage())
                        + "): check the file and its permissions");
    }

    /** Returns a file's extension in lower case, or an empty text. */
    public static String extension(Path file) {
        return String.valueOf(file.getFileName())
                .substring(stem(file).length())
                .replace(".", "")
                .toLowerCase(Locale.ROOT);
    }

    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?s)(?<=.)\\.[^.]*$", "");
    }

    /** Finds the file beside one that has another extension, in any letter case. */
    public static Optional<Path> sibling(Path file, String extension) {
        String name = stem(file) + "." + extension;
        if (Files.exists(file.resolveSibling(name))) {
            return Optional.of(file.resolveSibling(name));
        }
        try (Stream<Path> files = Files.list(file.toAbsolutePath().resolveSibling(""))) {
            return files.map(other -> String.valueOf(other.getFileName()))
                    .filter(name::equalsIgnoreCase)
                    .sorted()
                    .findFirst()
                    .map(file::resolveSibling);
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
