package org.relayloop.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What release 0.1.0 wrote and accepted. The folder's README says how it was made. */
public final class Released {
    private static final Path FOLDER = Repository.ROOT.resolve("app/src/test/released/0.1.0");

    private Released() {}

    public static Path file(String name) {
        return FOLDER.resolve(name);
    }

    public static Path study(String name) {
        return file("studies/" + name + ".yaml");
    }

    /** Returns the files under a folder, as paths from it. */
    public static List<Path> filesUnder(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(folder::relativize)
                    .sorted()
                    .toList();
        }
    }

    /** Copies a stored folder to where a command may change it, and returns the copy. */
    public static Path copy(String name, Path target) throws IOException {
        for (Path each : filesUnder(file(name))) {
            Files.createDirectories(target.resolve(each).getParent());
            Files.copy(file(name).resolve(each), target.resolve(each));
        }
        return target;
    }

    /** Returns the names in a table's first line. No stored name holds a comma. */
    public static List<String> columns(Path table) throws IOException {
        try (Stream<String> lines = Files.lines(table)) {
            return List.of(lines.findFirst().orElseThrow().replace("\ufeff", "").split(",", -1));
        }
    }
}
