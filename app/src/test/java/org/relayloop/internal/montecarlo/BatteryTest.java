package org.relayloop.internal.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relayloop.internal.document.JsonText;
import org.relayloop.internal.study.StudyFile;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Released;
import org.relayloop.testing.Repository;

class BatteryTest {
    @org.junit.jupiter.api.Tag("slow")
    @Test
    void theBatteryFindsNoFalseTripAndMissesOnlySmallTurnFaultsUnderInrush(@TempDir Path folder) throws IOException {
        Cli cli = Cli.run(
                "sweep",
                Repository.example("what-if/battery"),
                "--set",
                "sweep.battery=450",
                "--set",
                "seed=77",
                "--out",
                folder);
        assertThat(cli.exit()).as(cli.err()).isLessThan(2);
        assertThat(cli.out())
                .containsPattern("\\| scheme +\\| 450 +\\| 0 +\\| [0-9] +\\| [0-3]\\.[0-9] +\\| 100.0")
                .containsPattern("\\| currents-only +\\| 450 +\\| 0 ")
                .containsPattern("\\| alone.flux-ratio +\\| 450 +\\| [1-9]");
        assertThat(Files.readAllLines(folder.resolve("cases.csv")).stream()
                        .filter(line -> line.contains("missed trip")))
                .allMatch(line -> line.matches("[0-9]+,(onto a|evolving|small turn) fault,0\\.[0-2].*"));
    }

    /** Stored folders and published figures name these cases by their seed and number alone. */
    @Test
    void itsCasesAreThoseOfTheFirstRelease() {
        Battery battery = new Battery(StudyFile.open(Repository.FORMAT, Released.study("what-if/battery")));
        String cases = IntStream.rangeClosed(1, 45)
                .mapToObj(
                        number -> JsonText.inline(battery.number(number).file().document()))
                .collect(Collectors.joining());
        assertThat(cases.hashCode()).isEqualTo(1_271_270_256);
    }
}
