package org.relayloop.internal.host;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The outside tools that come as Python wheels: in the private environment, or wherever the user has them. */
public final class PythonTools {
    /** Each module with the version that RelayLoop is tested against. */
    public static final Map<String, String> PINNED = Collections.unmodifiableMap(
            new TreeMap<>(Map.of("helics", "3.6.1", "gridlabd", "6.0.0", "rumoca", "0.10.2")));

    private static final Map<String, Optional<Found>> FOUND = new ConcurrentHashMap<>();
    private static final String PROBE = """
            import importlib.metadata, importlib.util, sys
            folder = importlib.util.find_spec(sys.argv[1]).submodule_search_locations[0]
            print(importlib.metadata.version(sys.argv[1]), folder)
            """;

    /** A module, the interpreter that has it, and its folder. */
    public record Found(Path python, String version, Path folder) {}

    private PythonTools() {}

    public static Path environment() {
        return Host.home().resolve("python");
    }

    /** Returns a module's folder in the private environment, without the cost of starting Python. */
    public static Optional<Path> privateFolder(String module) {
        try (Stream<Path> versions = Files.list(environment().resolve("lib"))) {
            return versions.map(version -> version.resolve("site-packages").resolve(module))
                    .filter(Files::isDirectory)
                    .findFirst();
        } catch (IOException none) {
            return Optional.empty();
        }
    }

    private static Optional<Path> privatePython() {
        return Host.programIn(environment().resolve(Host.WINDOWS ? "Scripts" : "bin"), "python");
    }

    private static Stream<Path> usersPythons() {
        return Stream.of(Host.variable("RELAYLOOP_PYTHON").map(Path::of), Host.onPath("python3"), Host.onPath("python"))
                .flatMap(Optional::stream);
    }

    public static Optional<Found> find(String module) {
        return FOUND.computeIfAbsent(
                module,
                unused -> Stream.concat(privatePython().stream(), usersPythons())
                        .flatMap(python -> probe(python, module).stream())
                        .findFirst());
    }

    public static Found require(String module, String title) {
        return find(module)
                .orElseThrow(() -> new SimulatorException(title + " is not installed: run 'relayloop setup'"));
    }

    private static Optional<Found> probe(Path python, String module) {
        try {
            ProcessBuilder builder =
                    command(python, "-c", PROBE, module).directory(new File(System.getProperty("java.home")));
            List<String> lines = Child.run("Python", builder, Duration.ofSeconds(30))
                    .strip()
                    .lines()
                    .toList();
            String[] words = lines.get(lines.size() - 1).split(" ", 2);
            return Optional.of(new Found(python, words[0], Path.of(words[1])));
        } catch (SimulatorException e) {
            return Optional.empty();
        }
    }

    public static ProcessBuilder command(Path python, String... arguments) {
        ProcessBuilder builder =
                new ProcessBuilder(Stream.concat(Stream.of(python.toString(), "-B", "-u"), Stream.of(arguments))
                        .toList());
        builder.environment().put("PYTHONUTF8", "1");
        return builder;
    }

    /** Installs the pinned wheels one by one, so that a platform that lacks one gets the rest. Returns the failures. */
    public static List<String> install(Consumer<String> progress) {
        if (privatePython().isEmpty() || probe(privatePython().get(), "pip").isEmpty()) {
            Path python = usersPythons()
                    .findFirst()
                    .orElseThrow(() -> new SimulatorException(
                            "Python was not found: install Python 3.10 or later, with its venv module"));
            Child.run(
                    "Python's venv", command(python, "-m", "venv", environment().toString()), Duration.ofMinutes(5));
        }
        List<String> failures = new ArrayList<>();
        PINNED.forEach((module, version) -> {
            progress.accept(module + " " + version);
            try {
                Child.run(
                        "pip, installing " + module + ",",
                        command(
                                privatePython().orElseThrow(),
                                "-m",
                                "pip",
                                "install",
                                "--quiet",
                                "--disable-pip-version-check",
                                "--no-input",
                                "--prefer-binary",
                                module + "==" + version,
                                "numpy"),
                        Duration.ofMinutes(20));
            } catch (SimulatorException e) {
                failures.add(String.valueOf(e.getMessage()));
            }
        });
        FOUND.clear();
        return failures;
    }
}
