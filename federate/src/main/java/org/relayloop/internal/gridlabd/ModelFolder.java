package org.relayloop.internal.gridlabd;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.relayloop.internal.host.Host;
import org.relayloop.internal.host.ScratchFolder;
import org.relayloop.internal.host.SimulatorException;
import org.relayloop.internal.study.GlmFiles;
import org.relayloop.internal.study.GlmReference;

/**
 * The temporary folder in which GridLAB-D runs. Players and weather open their files from the working folder, and
 * recorders write there, so it holds a copy of all that a user's model reads, laid out as the originals are.
 */
final class ModelFolder implements AutoCloseable {
    static final String MAIN_SCRIPT = "gridlabd_federate.py";

    private static final List<String> SCRIPTS = List.of(
            MAIN_SCRIPT,
            "glm_clock.py",
            "glm_lines.py",
            "glm_links.py",
            "glm_model.py",
            "glm_nodes.py",
            "glm_run.py",
            "glm_shunts.py",
            "glm_snapshot.py");

    private static final String RECORDED = "relayloop-out";

    /** The public IEEE 8500-node models give a dump's mode in small letters, which this GridLAB-D no longer reads. */
    private static final Pattern DUMP_MODE = Pattern.compile("(?<=\\bmode[ \\t]{1,9})(polar|rect)(?=\\s*;)");

    final Optional<Path> model;
    private final ScratchFolder scratch = ScratchFolder.temporary();
    private final Path working;
    private long modelBytes;

    ModelFolder(Optional<GlmReference> reference) {
        model = reference.map(GlmReference::file);
        working = model.map(file -> requireNonNull(copyOf(file).getParent())).orElse(scratch.path());
        try {
            for (String script : SCRIPTS) {
                Files.write(script(script), Host.resource(ModelFolder.class, "python/" + script));
            }
            for (Path file : model.map(GlmFiles::of).orElse(List.of())) {
                copy(file);
            }
        } catch (IOException e) {
            close();
            throw new SimulatorException("GridLAB-D's files cannot be copied to a temporary folder: " + e, e);
        }
    }

    private Path copyOf(Path file) {
        Path whole = file.toAbsolutePath();
        return scratch.path()
                .resolve("model")
                .resolve(requireNonNull(whole.getRoot()).relativize(whole));
    }

    private void copy(Path file) throws IOException {
        Path copy = copyOf(file);
        Files.createDirectories(requireNonNull(copy.getParent()));
        if (model.equals(Optional.of(file))
                || file.toString().toLowerCase(Locale.ROOT).endsWith(".glm")) {
            // Latin-1 keeps every byte as it is.
            String text = Files.readString(file, StandardCharsets.ISO_8859_1);
            modelBytes += text.length();
            Files.writeString(
                    copy,
                    DUMP_MODE.matcher(text).replaceAll(word -> word.group().toUpperCase(Locale.ROOT)),
                    StandardCharsets.ISO_8859_1);
        } else {
            try (var in = Files.newInputStream(file)) {
                Files.copy(in, copy);
            }
        }
    }

    Path script(String name) {
        return scratch.path().resolve(name);
    }

    Path working() {
        return working;
    }

    long modelBytes() {
        return modelBytes;
    }

    /** Forgets what an earlier run of the model wrote. */
    void clearRecorded() {
        ScratchFolder.deleteTree(working.resolve(RECORDED));
    }

    /** Returns what the model has written, by its path after a prefix. */
    Map<String, Path> recorded(String prefix) {
        Path root = working.resolve(RECORDED);
        Map<String, Path> files = new TreeMap<>();
        if (Files.isDirectory(root)) {
            try (Stream<Path> all = Files.walk(root)) {
                all.filter(Files::isRegularFile)
                        .forEach(file -> files.put(
                                prefix + root.relativize(file).toString().replace('\\', '/'), file));
            } catch (IOException e) {
                throw new SimulatorException("the files of GridLAB-D's recorders cannot be read: " + e, e);
            }
        }
        return files;
    }

    @Override
    public void close() {
        scratch.close();
    }
}
