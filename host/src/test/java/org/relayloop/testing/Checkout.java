package org.relayloop.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where the project is, and what lies beside it. */
public final class Checkout {
    public static final Path ROOT = Path.of(System.getProperty("relayloop.root"));

    /** The module whose tests are running. */
    static final Path MODULE = Path.of(System.getProperty("basedir", "")).toAbsolutePath();

    private Checkout() {}

    /** Returns a third-party file from beside the project, and skips the test where there is none. */
    public static Path shared(String name) {
        Path file = ROOT.resolveSibling("shared").resolve(name);
        assumeTrue(Files.exists(file), "the third-party files are not beside the project");
        return file;
    }

    public static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("examples"))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }
}
