package org.relayloop.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Tells whether a file has changed. Two CRCs miss one edit in 2^64, and keep up with the disk as no SHA does. */
public final class Checksum {
    private Checksum() {}

    /** Returns the file's CRC-32, its CRC-32C and its size, as one word. */
    public static String of(Path file) throws IOException {
        CRC32 first = new CRC32();
        CRC32C second = new CRC32C();
        long size = 0;
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                first.update(buffer, 0, count);
                second.update(buffer, 0, count);
                size += count;
            }
        }
        return HexFormat.of().toHexDigits(first.getValue() << 32 | second.getValue()) + "-" + size;
    }
}
