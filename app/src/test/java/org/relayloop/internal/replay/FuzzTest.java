package org.relayloop.internal.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.formats.Recordings;
import org.relayloop.internal.link.DirectPort;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.recording.Reading;
import org.relayloop.internal.study.StudyFile;
import org.relayloop.internal.sweep.Seeds;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Repository;

/** Damages good files at random. Set -Drelayloop.fuzz=N for more rounds. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("relayloop.fuzz", 400);
    private static final List<String> WORDS = List.of(
            ",",
            "\n",
            "-1",
            "0",
            "1e999",
            "99999999999999999999",
            "NaN",
            "\"",
            ";",
            ":",
            "[",
            "{",
            "&a",
            "*a",
            " ",
            "1e-300",
            "");

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeGoodFiles() throws IOException {
        for (String format : List.of("1999-ascii", "2013-binary", "2013-float32")) {
            Cli.run(
                            "run",
                            Repository.example("flux-inrush"),
                            "--set",
                            "duration=60 ms",
                            "--set",
                            "step=200 us",
                            "--comtrade",
                            format,
                            "--out",
                            folder.resolve(format))
                    .exits(0);
        }
        Cli.run("convert", folder.resolve("1999-ascii/record.cfg"), folder.resolve("1999-ascii/record.csv"))
                .exits(0);
    }

    private static byte[] damaged(byte[] good, Random random) {
        String text = new String(good, StandardCharsets.ISO_8859_1);
        for (int edits = 1 + random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(random.nextBoolean() ? text.length() : Math.min(text.length(), 2000));
            int end = random.nextInt(20) == 0 ? text.length() : Math.min(text.length(), at + random.nextInt(6));
            text = text.substring(0, at)
                    + (random.nextBoolean()
                            ? WORDS.get(random.nextInt(WORDS.size()))
                            : String.valueOf((char) random.nextInt(256)))
                    + text.substring(end);
        }
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    @org.junit.jupiter.api.Tag("slow")
    @ParameterizedTest
    @Timeout(600)
    @ValueSource(
            strings = {
                "1999-ascii/record.cfg",
                "1999-ascii/record.dat",
                "1999-ascii/record.csv",
                "2013-binary/record.cfg",
                "2013-binary/record.dat",
                "2013-float32/record.dat"
            })
    void aDamagedRecordIsReplayedOrRefused(String name) throws IOException {
        Path file = folder.resolve(name);
        byte[] good = Files.readAllBytes(file);
        StudyFile study = StudyFile.open(Repository.FORMAT, Repository.example("flux-inrush"));
        int replayed = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Files.write(file, damaged(good, Seeds.of(0, round, name)));
            try {
                Replay replay = Replay.of(study, Recordings.open(file, Reading.AS_WRITTEN));
                try (Loop loop =
                        new Loop(replay.study(), listener -> replay.plant(), () -> DirectPort.link(replay.study()))) {
                    assertThat(loop.run(null).failure()).as("round %d", round).isEmpty();
                }
                replayed++;
            } catch (InputException e) {
                assertThat(e.getMessage()).as("round %d", round).containsPattern("record\\.|flux-inrush");
            }
        }
        Files.write(file, good);
        assertThat(replayed).isPositive();
    }

    @Test
    @Timeout(600)
    void aDamagedStudyIsReadOrRefused() throws IOException {
        int refused = 0;
        for (Path example : Repository.examples()) {
            for (int round = 0; round < ROUNDS / 4; round++) {
                Path file = Files.write(
                        folder.resolve("study.yaml"),
                        damaged(
                                Files.readAllBytes(example),
                                Seeds.of(0, round, example.getFileName().toString())));
                try {
                    Repository.FORMAT.read(file, List.of());
                } catch (InputException e) {
                    assertThat(e.getMessage()).contains("study.yaml");
                    refused++;
                }
            }
        }
        assertThat(refused).isPositive();
    }
}
