package org.relayloop.internal.cli;

import java.io.File;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.study.StudyFormat;
import org.relayloop.relay.ElementType;
import picocli.CommandLine;

/** Finds the element types: the built-in ones, and those in the jars on the plug-in path. */
final class PluginOptions {
    private static final String VARIABLE = "RELAYLOOP_PLUGINS";

    @CommandLine.Option(
            names = "--plugins",
            paramLabel = "PATH",
            description = "A jar with more elements, or a folder of such jars. Adds to the list in " + VARIABLE + ".")
    private List<Path> paths = new ArrayList<>();

    List<Path> jars() {
        Stream<Path> fromEnvironment = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault(VARIABLE, ""))
                .filter(entry -> !entry.isEmpty())
                .map(Path::of);
        return Stream.concat(fromEnvironment, paths.stream())
                .flatMap(PluginOptions::jarsAt)
                .map(jar -> jar.toAbsolutePath().normalize())
                .distinct()
                .toList();
    }

    /** Returns the words that give the same jars again, from any folder. */
    List<String> words() {
        return jars().stream().map(jar -> "--plugins=" + jar).toList();
    }

    private static Stream<Path> jarsAt(Path path) {
        try {
            List<Path> jars = List.of(path);
            if (Files.isDirectory(path)) {
                try (Stream<Path> files = Files.list(path)) {
                    jars = files.filter(file -> file.toString().endsWith(".jar"))
                            .sorted()
                            .toList();
                }
            }
            for (Path jar : jars) {
                // A class loader passes over a broken jar in silence.
                new ZipFile(jar.toFile()).close();
            }
            return jars.stream();
        } catch (IOException e) {
            throw Place.of(path.toString()).error("this is no plug-in (" + e + "): name a jar, or a folder of jars");
        }
    }

    StudyFormat format() {
        List<Path> jars = jars();
        try {
            URL[] urls = new URL[jars.size()];
            for (int k = 0; k < urls.length; k++) {
                urls[k] = jars.get(k).toUri().toURL();
            }
            return new StudyFormat(
                    ElementType.discover(new URLClassLoader(urls, PluginOptions.class.getClassLoader())));
        } catch (MalformedURLException | ServiceConfigurationError | IllegalStateException | LinkageError e) {
            throw Place.of(jars.toString())
                    .error("a plug-in cannot be loaded: " + e.getMessage()
                            + ". Rebuild it against this release, or take it off the path");
        }
    }
}
