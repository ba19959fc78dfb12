package org.relayloop.internal.host;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file so that it is either whole or as it was. */
public final class AtomicFiles {
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFiles() {}

    public static void write(Path file, Content content) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder");
        }
        Path parent = requireNonNull(file.toAbsolutePath().getParent());
        try (ScratchFolder scratch =
                ScratchFolder.in(Files.isDirectory(parent) ? parent : Files.createDirectories(parent))) {
            Path staged = scratch.path().resolve("file");
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(staged), 1 << 16)) {
                content.writeTo(out);
            }
            Files.move(staged, file, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    public static void writeText(Path file, String text) throws IOException {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
}
