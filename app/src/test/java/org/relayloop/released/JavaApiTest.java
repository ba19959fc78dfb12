package org.relayloop.released;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relayloop.internal.host.Host;
import org.relayloop.relay.Relay;
import org.relayloop.testing.Outside;
import org.relayloop.testing.Released;

/** Programs written against the released {@code org.relayloop.relay} still compile, link and run. */
class JavaApiTest {
    @TempDir
    private Path folder;

    /** Returns a copy of the library as it is now. Maven gives it as a jar or as a folder, by the build's phase. */
    private Path currentJar() throws IOException {
        Path code = Host.codeOf(Relay.class);
        Path jar = folder.resolve("current.jar");
        if (!Files.isDirectory(code)) {
            return Files.copy(code, jar);
        }
        ToolProvider tool = ToolProvider.findFirst("jar").orElseThrow();
        assertThat(tool.run(System.out, System.err, "cf", jar.toString(), "-C", code.toString(), "."))
                .isZero();
        return jar;
    }

    /** Returns japicmp's account of what would break a program's source or its classes, or nothing. */
    private static String breaks(Path jar) {
        JarArchiveComparatorOptions comparing = new JarArchiveComparatorOptions();
        comparing.getClassPathEntries().add(jar.toString());
        List<JApiClass> broken = new ArrayList<>(new JarArchiveComparator(comparing)
                .compare(
                        new JApiCmpArchive(Released.file("java/api.jar").toFile(), "0.1.0"),
                        new JApiCmpArchive(jar.toFile(), "current")));
        broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
        Options printing = Options.newDefault();
        printing.setOutputOnlyModifications(true);
        return broken.isEmpty() ? "" : new StdoutOutputGenerator(printing, broken).generate();
    }

    @Test
    void thePublicApiHasOnlyGrown() throws IOException {
        assertThat(breaks(currentJar())).isEmpty();
    }

    @Test
    void theComparisonSeesAClassGo() throws IOException {
        Path jar = currentJar();
        try (FileSystem entries = FileSystems.newFileSystem(jar)) {
            Files.delete(entries.getPath("org/relayloop/relay/CurvePoint.class"));
        }
        assertThat(breaks(jar)).containsPattern("REMOVED CLASS.*CurvePoint");
    }

    @Test
    void aProgramCompiledAgainstTheReleaseSaysWhatItSaid() throws Exception {
        String said = Outside.run(
                folder,
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-cp",
                Released.file("java/program.jar") + File.pathSeparator + Host.codeOf(Relay.class),
                "org.example.OwnSimulator");
        assertThat(said)
                .contains(Files.readString(Released.file("java/program.txt")).strip());
    }
}
