package org.relayloop.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relayloop.internal.batch.Jobs;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.host.ScratchFolder;
import org.relayloop.testing.Cli;

class FileGuardTest {
    private final List<String> notes = new CopyOnWriteArrayList<>();
    private final FileGuard guard = new FileGuard(List.of(), notes::add);

    enum Step {
        WRITE,
        APPEND,
        REPLACE,
        DELETE,
        LOSE_LEDGER,
        MOVE_FOLDER
    }

    @Property(tries = 60, seed = "1")
    void whateverTheUserWroteOutlivesEveryCommand(@ForAll @Size(max = 14) List<Step> steps) throws IOException {
        Path top = Files.createTempDirectory("guard");
        try {
            Path folder = Files.createDirectory(top.resolve("start"));
            List<String> toKeep = new ArrayList<>();
            boolean known = true;
            for (int k = 0; k <= steps.size(); k++) {
                Path file = folder.resolve("a.csv");
                Step step = k < steps.size() ? steps.get(k) : Step.WRITE;
                switch (step) {
                    case WRITE -> {
                        if (!known && Files.exists(file)) {
                            toKeep.add(Files.readString(file));
                        }
                        guard.write(file, FileGuard.Content.of("result " + k));
                        assertThat(file).hasContent("result " + k);
                    }
                    case APPEND ->
                        Files.writeString(file, "note", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
                    case REPLACE -> Files.writeString(file, "my own " + k);
                    case DELETE -> Files.deleteIfExists(file);
                    case LOSE_LEDGER -> Files.deleteIfExists(folder.resolve(Ledger.NAME));
                    case MOVE_FOLDER -> folder = Files.move(folder, top.resolve("moved " + k));
                }
                known = step == Step.WRITE || (known && step == Step.MOVE_FOLDER);
            }
            assertThat(Cli.fileNames(folder)).hasSize(toKeep.size() + 1);
            for (int k = 0; k < toKeep.size(); k++) {
                assertThat(folder.resolve("a.kept-" + (k + 1) + ".csv")).hasContent(toKeep.get(k));
            }
        } finally {
            ScratchFolder.deleteTree(top);
        }
    }

    @Test
    void anInputIsKnownByEverySpelling(@TempDir Path folder) throws IOException {
        Path input = Files.writeString(folder.resolve("input"), "mine");
        Files.createDirectories(folder.resolve("a/b"));
        Files.createSymbolicLink(folder.resolve("deep"), folder.resolve("a/b"));
        FileGuard reading =
                new FileGuard(List.of(Files.createSymbolicLink(folder.resolve("named"), input)), notes::add);
        for (Path spelling : List.of(
                input,
                Files.createSymbolicLink(folder.resolve("soft"), input),
                Files.createLink(folder.resolve("hard"), input),
                folder.resolve("new/../input"),
                folder.resolve("deep/../../input"),
                folder.resolve("input/inside"))) {
            assertThatThrownBy(() -> reading.write(spelling, FileGuard.Content.of("result")), "%s", spelling)
                    .isInstanceOf(InputException.class);
        }
        assertThat(input).hasContent("mine");
        assertThat(Cli.fileNames(folder)).containsExactly("a", "deep", "hard", "input", "named", "soft");
    }

    @Test
    void aLinkIsSetAsideAndWhatItLeadsToIsLeftAlone(@TempDir Path folder) throws IOException {
        Path mine = Files.writeString(folder.resolve("mine"), "mine");
        guard.write(Files.createSymbolicLink(folder.resolve("a.csv"), mine), FileGuard.Content.of("result"));
        assertThat(folder.resolve("a.kept-1.csv")).isSymbolicLink().hasContent("mine");
    }

    @Test
    void writersAtOnceTakeNoneOfEachOthersFilesForTheUsers(@TempDir Path folder) throws IOException {
        Jobs.run(
                IntStream.range(0, 60).toArray(),
                6,
                k -> guard.write(folder.resolve(k % 3 + ".csv"), FileGuard.Content.of("result " + k)));
        assertThat(Cli.fileNames(folder)).containsExactly("0.csv", "1.csv", "2.csv");
        assertThat(notes).isEmpty();
    }

    @Test
    void aWriteThatFailsChangesNothing(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "mine");
        assertThatThrownBy(() -> guard.write(file, out -> {
                    throw new IOException("the disk is full");
                }))
                .hasMessage("the disk is full");
        assertThat(Cli.fileNames(folder)).containsExactly("a.csv");
        assertThat(file).hasContent("mine");
    }
}
