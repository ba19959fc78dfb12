package org.relayloop.internal.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.relayloop.internal.host.ScratchFolder;

/** Collects a run's files beside their final place, and renames them into it once all are whole. */
public final class ResultFolder implements AutoCloseable {
    private static final String INCOMPLETE = "incomplete";

    private final Path folder;
    private final ScratchFolder staging;

    public ResultFolder(Path folder) throws IOException {
        this.folder = folder;
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new IOException("it is a file, not a folder");
        }
        for (String name : Output.allFileNames()) {
            if (Files.isDirectory(folder.resolve(name))) {
                throw new IOException("a folder is in the way of " + name);
            }
        }
        staging = ScratchFolder.in(Files.createDirectories(folder));
    }

    public long freeBytes() {
        return folder.toFile().getUsableSpace();
    }

    public OutputStream create(Output output) throws IOException {
        return Files.newOutputStream(staged(output.fileNames().get(0)));
    }

    Path staged(String name) {
        return staging.path().resolve(name);
    }

    /** Puts the files in place, and returns where. Those of a run that failed go beside the earlier ones. */
    public Path publish(boolean complete) throws IOException {
        Path incomplete = folder.resolve(INCOMPLETE);
        Path target = complete ? folder : Files.createDirectories(incomplete);
        staging.uninterrupted(() -> {
            for (String name : Output.allFileNames()) {
                if (Files.isDirectory(incomplete)) {
                    Files.deleteIfExists(incomplete.resolve(name));
                }
                if (Files.exists(staged(name))) {
                    Files.move(staged(name), target.resolve(name), StandardCopyOption.ATOMIC_MOVE);
                }
            }
        });
        if (complete && Files.isDirectory(incomplete)) {
            // This fails, as it should, where the user has put other files in it.
            incomplete.toFile().delete();
        }
        return target;
    }

    @Override
    public void close() {
        staging.close();
    }
}
