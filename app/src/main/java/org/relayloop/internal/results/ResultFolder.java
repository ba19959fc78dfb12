package org.relayloop.internal.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.relayloop.internal.files.FileGuard;
import org.relayloop.internal.files.Staging;

/** The folder of one run's files. Those of a run that failed go into a subfolder, beside the earlier ones. */
public final class ResultFolder implements AutoCloseable {
    private static final String INCOMPLETE = "incomplete/";
    private static final String RECORDED = "gridlabd";

    private final Path folder;
    private final Staging staging;
    private final List<String> kept = new ArrayList<>();

    ResultFolder(Path folder, Set<Output> outputs, FileGuard guard) throws IOException {
        this.folder = folder;
        check(folder, outputs, guard);
        staging = guard.stage(folder);
    }

    /** Refuses unless a run can write these outputs there. */
    public static void check(Path folder, Set<Output> outputs, FileGuard guard) throws IOException {
        List<String> names =
                outputs.stream().flatMap(output -> output.fileNames().stream()).toList();
        guard.check(folder, names);
        names.forEach(name -> guard.refuseInput(folder.resolve(INCOMPLETE + name)));
    }

    long freeBytes() {
        return folder.toFile().getUsableSpace();
    }

    OutputStream create(Output output) throws IOException {
        return Files.newOutputStream(staged(output.fileNames().get(0)));
    }

    Path staged(String name) throws IOException {
        return staging.file(name);
    }

    /** Takes copies of other programs' files, under these names. */
    void keep(Map<String, Path> files) throws IOException {
        for (Map.Entry<String, Path> file : files.entrySet()) {
            Files.copy(file.getValue(), staged(file.getKey()));
            kept.add(file.getKey());
        }
    }

    /** Puts the files in place, and returns where. */
    Path publish(boolean complete) throws IOException {
        List<String> written = new ArrayList<>(kept);
        for (String name : Output.allFileNames()) {
            if (Files.exists(staged(name))) {
                written.add(name);
            }
        }
        List<String> outdated = Output.allFileNames().stream()
                .map(name -> INCOMPLETE + name)
                .filter(name -> Files.exists(folder.resolve(name)))
                .toList();
        staging.publish(
                written,
                complete ? "" : INCOMPLETE,
                complete
                        ? Stream.concat(outdated.stream(), earlierRecorded().stream())
                                .toList()
                        : outdated);
        Path incomplete = folder.resolve(INCOMPLETE);
        if (complete && !outdated.isEmpty() && Files.isDirectory(incomplete, LinkOption.NOFOLLOW_LINKS)) {
            // This fails, as it should, where files of the user's are left in it.
            incomplete.toFile().delete();
        }
        return complete ? folder : incomplete;
    }

    /** Returns what GridLAB-D's recorders wrote in an earlier run, which would pass for this one's. */
    private List<String> earlierRecorded() throws IOException {
        if (!Files.isDirectory(folder.resolve(RECORDED), LinkOption.NOFOLLOW_LINKS)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder.resolve(RECORDED))) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .toList();
        }
    }

    @Override
    public void close() {
        staging.close();
    }
}
