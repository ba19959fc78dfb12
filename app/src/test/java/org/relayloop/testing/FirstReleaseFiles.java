package org.relayloop.testing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * What release 0.1.0 wrote for study.yaml, a sweep of four seeds: run/, modelica/, helics/, converted.csv from the run's
 * record, finished/ with a Slurm script, and half/ after the first of two shards.
 */
public final class FirstReleaseFiles {
    private FirstReleaseFiles() {}

    /** Returns the study. */
    public static Path unpack(Path folder) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(
                requireNonNull(FirstReleaseFiles.class.getResourceAsStream("/files/first-release.zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path file = folder.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip, file);
            }
        }
        return folder.resolve("study.yaml");
    }
}
