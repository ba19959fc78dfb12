package org.relayloop.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayloop.relay.Nameplate;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Outside;
import org.relayloop.testing.Repository;

class InitCommandTest {
    @TempDir
    private Path folder;

    private Cli init(String... changes) {
        Map<String, String> options = new HashMap<>(Map.of(
                "--rating",
                "63MVA",
                "--hv",
                "132 kV",
                "--lv",
                "33kV",
                "--vector-group",
                "YNd1",
                "--impedance",
                "12.5%",
                "--frequency",
                "50"));
        for (int k = 0; k < changes.length; k += 2) {
            options.put(changes[k], changes[k + 1]);
        }
        return Cli.run(Stream.concat(
                        Stream.of("init", folder.resolve("mine.yaml")),
                        options.entrySet().stream().map(option -> option.getKey() + "=" + option.getValue()))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "YNd1, 50 Hz, 63 MVA",
        "Dyn11, 60, 630 kVA",
        "YNyn0, 60Hz, 500 MVA",
        "Dd0, 16.7 Hz, 10 MVA",
        "Yd11, 50 Hz, 25 MVA"
    })
    void theStudyHasTheNameplateAndMeetsItsOwnExpectation(String group, String frequency, String rating) {
        init("--vector-group", group, "--frequency", frequency, "--rating", rating, "--no-load-current", "0.3 %")
                .exits(0);
        Path study = folder.resolve("mine.yaml");
        Nameplate nameplate = Repository.FORMAT
                .read(study, List.of())
                .relays()
                .get(0)
                .settings()
                .nameplate();
        assertThat(nameplate.impedancePu()).isCloseTo(0.125, within(1e-6));
        assertThat(nameplate.windings().get(1).voltageV()).isEqualTo(33e3);
        assertThat(Cli.run("run", study, "--out", folder, "--outputs", "summary")
                        .exits(0)
                        .err())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "--rating, 63 kV, --rating",
        "--rating, 63, not possible",
        "--impedance, 12, which is 1200 %",
        "--vector-group, YNd0, odd clock",
        "--vector-group, 'YNd1, x: y', --vector-group",
        "--lv, 400 kV, voltage",
        "--load-loss, 160, --load-loss"
    })
    void aBadValueIsRefusedAndNothingIsWritten(String option, String value, String message) {
        init(option, value).exits(2, message);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theOptionsTakeWhatAPlateSays() {
        init("--rating", "63/80 mva", "--hv", "132Y/76.2 KV", "--impedance", "Z=12.5%", "--fault-level", "21kA")
                .exits(0);
        assertThat(folder.resolve("mine.yaml"))
                .content()
                .contains("rating: 63 MVA", "voltage: 132 kV", "impedance: 12.5 %", "power: 4.80124 GVA");
    }

    @Test
    void aFileIsNeverOverwritten() throws IOException {
        Path study = Files.writeString(folder.resolve("mine.yaml"), "mine");
        init().exits(2, "exists already");
        assertThat(study).hasContent("mine");
    }

    @Test
    void bashCompletesCommandsAndOptions() throws Exception {
        Files.writeString(
                folder.resolve("completion"), Cli.run("completion").exits(0).out());
        String ask =
                "compopt() { :; }; source completion; COMP_WORDS=(relayloop %s); COMP_LINE=${COMP_WORDS[*]}; COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_relayloop; echo ${COMPREPLY[*]}";
        assertThat(Outside.run(folder, "bash", "-c", String.format(Locale.ROOT, ask, "sw")))
                .isEqualToIgnoringWhitespace("sweep");
        assertThat(Outside.run(folder, "bash", "-c", String.format(Locale.ROOT, ask, "sweep --sh")))
                .isEqualToIgnoringWhitespace("--shard");
    }
}
