package org.relayloop.internal.host;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names a build by its sources, so that the name needs no git and the same sources get the same name anywhere. */
public final class BuildStamp {
    private static final String RESOURCE = "build.txt";
    private static final int DIGITS = 8;

    /** What goes into the product, as paths from the top of the source tree. */
    private static final Pattern SOURCE = Pattern.compile("pom\\.xml|(?!benchmarks/)[^/]+/(pom\\.xml|src/main/.+)"
            + "|models/(modelica|gridlabd)/.+|examples/[^/]+\\.yaml");

    /** What editors, file managers and Python leave beside the sources. */
    private static final Pattern LITTER = Pattern.compile("\\..*|__pycache__|.*(~|\\.orig|\\.rej)");

    private BuildStamp() {}

    /** Returns a text such as {@code 0.2.0+3fa91c2e}, or none where something other than Maven compiled the product. */
    public static Optional<String> read() {
        return Host.findResource(BuildStamp.class, RESOURCE)
                .map(bytes -> new String(bytes, StandardCharsets.UTF_8).strip());
    }

    /** Maven calls this with the version, the top of the source tree and the folder of the product's resources. */
    public static void main(String[] arguments) throws IOException {
        String stamp = arguments[0] + "+" + digest(Path.of(arguments[1])) + "\n";
        Path file = Path.of(arguments[2], RESOURCE);
        if (!Files.exists(file) || !Files.readString(file).equals(stamp)) {
            Files.writeString(file, stamp);
        }
    }

    static String digest(Path root) throws IOException {
        Map<String, byte[]> sources = new TreeMap<>();
        collect(root, "", sources);
        return Cache.digest(sources).substring(0, DIGITS);
    }

    private static void collect(Path folder, String prefix, Map<String, byte[]> sources) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.toList()) {
                String name = prefix + entry.getFileName();
                if (LITTER.matcher(entry.getFileName().toString()).matches()) {
                    continue;
                }
                if (Files.isDirectory(entry) && mayHoldSources(entry, name)) {
                    collect(entry, name + "/", sources);
                } else if (Files.isRegularFile(entry) && SOURCE.matcher(name).matches()) {
                    sources.put(name, withUnixLineEnds(Files.readAllBytes(entry)));
                }
            }
        }
    }

    /** Keeps the walk out of results and build output, which may be huge. */
    private static boolean mayHoldSources(Path folder, String name) {
        if (!name.contains("/")) {
            return name.equals("examples") || Files.exists(folder.resolve("pom.xml"));
        }
        return name.endsWith("/src") || SOURCE.matcher(name + "/file").matches();
    }

    private static byte[] withUnixLineEnds(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1)
                .replace("\r\n", "\n")
                .getBytes(StandardCharsets.ISO_8859_1);
    }
}
