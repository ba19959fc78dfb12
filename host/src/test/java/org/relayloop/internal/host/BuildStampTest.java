package org.relayloop.internal.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuildStampTest {
    private static final String CLASS = "models/src/main/java/A.java";

    @TempDir
    Path folder;

    private Path tree(String name, String text) throws IOException {
        Path root = folder.resolve(name);
        for (String file : List.of("pom.xml", "models/pom.xml", "benchmarks/pom.xml", CLASS)) {
            write(root.resolve(file), text);
        }
        return root;
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    @Test
    void theSameSourcesGetTheSameNameInAnyFolderAndWithAnyLineEnds() throws IOException {
        assertThat(BuildStamp.digest(tree("here", "a\nb\n")))
                .matches("[0-9a-f]{8}")
                .isEqualTo(BuildStamp.digest(tree(".there/src/main", "a\r\nb\r\n")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLASS,
                "pom.xml",
                "models/pom.xml",
                "models/src/main/c/new.c",
                "models/modelica/RelayLoop/Load.mo",
                "models/gridlabd/federate.py",
                "examples/inrush.yaml"
            })
    void aChangeToTheProductChangesTheName(String file) throws IOException {
        Path root = tree("tree", "a");
        String before = BuildStamp.digest(root);
        write(root.resolve(file), "b");
        assertThat(BuildStamp.digest(root)).isNotEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "README.md",
                "models/src/test/java/ATest.java",
                "models/target/classes/A.class",
                "models/src/main/java/.A.java.swp",
                "models/src/main/java/A.java~",
                "models/gridlabd/__pycache__/federate.pyc",
                "benchmarks/src/main/java/B.java",
                "results/run/summary.json"
            })
    void otherFilesLeaveTheNameAlone(String file) throws IOException {
        Path root = tree("tree", "a");
        String before = BuildStamp.digest(root);
        write(root.resolve(file), "b");
        assertThat(BuildStamp.digest(root)).isEqualTo(before);
    }
}
