package org.relayloop.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.relayloop.internal.host.Host;

/**
 * Knows the files of release 0.1.0, which kept no ledger, by their content. The forms are spelled out here and not
 * taken from today's writers, because they never change. In doubt a file is the user's.
 */
public final class FirstRelease {
    public static final String NUMBER = "0.1.0";

    /** More than any of its reports. Its waveforms and tables are read as streams. */
    private static final int MOST_TEXT_BYTES = 1 << 26;

    private FirstRelease() {}

    public static boolean wrote(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        return switch (name) {
            case "summary.json" -> FirstResults.isSummary(file);
            case "report.html" -> FirstResults.reportData(file).isPresent();
            case "record.cfg" -> FirstResults.isConfiguration(file);
            case "record.dat" -> FirstResults.isData(file);
            case "junit.xml" -> FirstResults.isJunit(file);
            case "sweep.sbatch" -> FirstResults.isSlurmScript(file);
            default -> FirstTables.isCases(file) || FirstTables.isWaveforms(file) || FirstExports.isExport(file, name);
        };
    }

    /** Returns a file with a character for each byte, or an empty text if it is too long to be one of ours. */
    static String bytesOf(Path file) throws IOException {
        return Files.isRegularFile(file) && Files.size(file) <= MOST_TEXT_BYTES
                ? Files.readString(file, StandardCharsets.ISO_8859_1)
                : "";
    }

    static String head(Path file, int bytes) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(bytes), StandardCharsets.ISO_8859_1);
        }
    }

    /** Java's matcher recurses on a repeated group, so a long file is matched a line at a time. */
    static boolean everyLine(String text, String form) {
        return text.lines().allMatch(Pattern.compile(form, Pattern.DOTALL).asMatchPredicate());
    }

    /** Tells whether this is one of the texts that the release always wrote alike. */
    static boolean isFixedText(String bytes, String name) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(bytes.getBytes(StandardCharsets.ISO_8859_1));
            return new String(Host.resource(FirstRelease.class, "files/first-release.txt"), StandardCharsets.UTF_8)
                    .lines()
                    .anyMatch((HexFormat.of().formatHex(digest, 0, 16) + " " + name)::equals);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
