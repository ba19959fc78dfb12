package org.relayloop.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.formats.Recordings;
import org.relayloop.internal.link.DirectPort;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.recording.Reading;
import org.relayloop.internal.replay.Replay;
import org.relayloop.internal.study.Seeds;
import org.relayloop.internal.study.StudyFile;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Damage;
import org.relayloop.testing.Repository;

/** Damages the records that a run writes. */
@org.junit.jupiter.api.Tag("slow")
class DamagedRecordsTest {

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
        for (int round = 0; round < Damage.ROUNDS; round++) {
            Files.write(file, Damage.of(good, Seeds.of(0, round, name)));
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
}
