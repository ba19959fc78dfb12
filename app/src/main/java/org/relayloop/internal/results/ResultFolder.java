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
        for (Output output : Output.values()) {
            if (Files.isDirectory(folder.resolve(output.fileName()))) {
                throw new IOException("a folder is in the way of " + output.fileName());
            }
        }
        staging = ScratchFolder.in(Files.createDirectories(folder));
    }

    public long freeBytes() {
        return folder.toFile().getUsableSpace();
    }

    public OutputStream create(Output output) throws IOException {
        return Files.newOutputStream(staging.path().resolve(output.fileName()));
    }

    /** Puts the files in place, and returns where. Those of a run that failed go beside the earlier ones. */
    public Path publish(boolean complete) throws IOException {
        Path incomplete = folder.resolve(INCOMPLETE);
        Path target = complete ? folder : Files.createDirectories(incomplete);
        staging.uninterrupted(() -> {
            for (Output output : Output.values()) {
                if (Files.isDirectory(incomplete)) {
                    Files.deleteIfExists(incomplete.resolve(output.fileName()));
                }
                Path staged = staging.path().resolve(output.fileName());
                if (Files.exists(staged)) {
                    Files.move(staged, target.resolve(output.fileName()), StandardCopyOption.ATOMIC_MOVE);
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
