package org.relayloop.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.testing.Cli;
import org.relayloop.testing.FirstReleaseFiles;
import org.relayloop.testing.Tools;

/** Every command, on a folder that holds what the first release wrote. In a command, @ stands for that folder. */
class NoLostFileTest {
    private static final String RUN = "run @study.yaml --out @run";
    private static final String SWEEP = "sweep @study.yaml --out @finished";
    private static final String MODELICA = "export modelica @study.yaml --out @modelica";
    private static final String HELICS = "export helics @study.yaml --out @helics";
    private static final String CONVERT = "convert @run/record.cfg @converted.csv";
    private static final String OTHER_STUDY = " --set duration=30ms --set name=Other";

    @TempDir
    private Path folder;

    @BeforeEach
    void unpack() throws IOException {
        FirstReleaseFiles.unpack(folder);
    }

    private Cli run(String command) {
        return Cli.run(Arrays.stream(command.split(" "))
                .map(word -> word.replace("@", folder + "/"))
                .toArray());
    }

    private Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                contents.put(file, Files.isRegularFile(file) ? Checksum.of(file) : "");
            }
        }
        return contents;
    }

    private List<Path> kept() throws IOException {
        return contents().keySet().stream()
                .filter(file -> file.toString().contains(".kept-"))
                .toList();
    }

    /** Returns the file's new text. A tilde stands for the end of a line. */
    private String edit(String name, String pattern, String replacement) throws IOException {
        String old = Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1);
        String text = old.replaceAll(pattern, replacement.replace('~', '\n'));
        assertThat(text).isNotEqualTo(old);
        Files.writeString(folder.resolve(name), text, StandardCharsets.ISO_8859_1);
        return text;
    }

    private void assertKeeps(String command, String text) throws IOException {
        Cli result = run(command).exits(0);
        assertThat(kept())
                .anySatisfy(file -> assertThat(file)
                        .usingCharset(StandardCharsets.ISO_8859_1)
                        .hasContent(text))
                .allSatisfy(file -> assertThat(result.err()).contains("kept as " + file))
                .hasSizeLessThanOrEqualTo(text.contains(",RelayLoop,") ? 2 : 1);
    }

    @ParameterizedTest
    @CsvSource({
        "study.yaml, export fmu @study.yaml --out @study.yaml",
        "study.yaml, export fmu @study.yaml --out @new/../study.yaml",
        "run/summary.json, run @run/summary.json --out @run",
        "run/summary.json, federate plant @run/summary.json --out @run",
        "run/report.html, run @study.yaml --out @run --set gridlabd.model=run/report.html",
        "helics/federation.yaml, export helics @helics/federation.yaml --out @helics",
        "modelica/RelayLoop/Load.mo, export modelica @modelica/RelayLoop/Load.mo --out @modelica",
        "run/sweep.json, sweep @run/sweep.json --out @run",
        "run/sweep-study.yaml, sweep @run/sweep-study.yaml --out @run",
        "run/cases.csv, sweep @run/cases.csv --out @run",
        "run/sweep.sbatch, sweep @run/sweep.sbatch --out @run --slurm 2"
    })
    void anInputIsRefusedBeforeAnythingIsWritten(String input, String command) throws IOException {
        Files.writeString(folder.resolve(input), Files.readString(folder.resolve("study.yaml")));
        Map<Path, String> before = contents();
        run(command).exits(2, "would overwrite", input);
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void whatAModelIncludesAndARecordsSamplesAreInputsToo() throws IOException {
        Files.writeString(folder.resolve("model.glm"), "object player { file run/waveforms.csv; }");
        Files.createLink(folder.resolve("samples.csv"), folder.resolve("run/record.dat"));
        Map<Path, String> before = contents();
        run(RUN + " --set gridlabd.model=model.glm").exits(2, "waveforms.csv", "would overwrite");
        run("convert @run/record.cfg @samples.csv").exits(2, "would overwrite");
        assertThat(contents()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {RUN, MODELICA, HELICS, "run @study.yaml --out @finished"})
    void ownResultsAreReplacedWithoutAWord(String command) throws IOException {
        assertThat(run(command + OTHER_STUDY).exits(0).err()
                        + run(command).exits(0).err())
                .doesNotContain("kept");
        assertThat(kept()).isEmpty();
    }

    @Test
    void aTableThatOnlyLooksConvertedIsKept() throws IOException {
        Files.writeString(folder.resolve("converted.csv"), "time,IA\n0.01,0.5\n0.010416667,-0.25\n");
        run(CONVERT).exits(0);
        assertThat(kept()).hasSize(1);
    }

    @Test
    void soAreTablesAndSweeps() throws IOException {
        run(CONVERT).exits(0);
        run(RUN + OTHER_STUDY).exits(0);
        run(SWEEP + " --slurm 3").exits(0);
        run(SWEEP).exits(0);
        assertThat(kept()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                RUN + "|run/summary.json|\"plant\"|\"note\": 1, $0",
                RUN + "|run/summary.json|\"pickup\"|\"note\": 1, $0",
                RUN + "|run/summary.json|Bay|Checked",
                RUN + "|run/waveforms.csv|\\n|,1~",
                RUN + "|run/waveforms.csv|\\z|a note~",
                RUN + "|run/report.html|<main>|$0Checked",
                RUN + "|run/record.cfg|,1,1,P|,400,1,P",
                SWEEP + "|finished/cases.csv|\\n|,mine~",
                SWEEP + "|finished/cases.csv|not judged|fine",
                SWEEP + "|finished/junit.xml|\\z|<!-- a note -->",
                SWEEP + "|finished/sweep-study.yaml|25 ms|26 ms",
                SWEEP + " --slurm 2|finished/sweep.sbatch|# Every|#SBATCH --time=10~$0",
                MODELICA + "|modelica/Network.mo|equation|// a note~$0",
                MODELICA + "|modelica/RelayLoop/Basic/Pin.mo|Pin|Peg",
                HELICS + "|helics/plant.json|no_print|debug",
                HELICS + "|helics/runner.json|localhost|node1",
                HELICS + "|helics/federation.yaml|\\z|# a note~",
                CONVERT + "|converted.csv|\\z|a note~"
            })
    void anEditedResultOfEitherReleaseIsSetAside(String command, String name, String pattern, String replacement)
            throws IOException {
        assertKeeps(command, edit(name, pattern, replacement));
        for (Path file : kept()) {
            Files.delete(file);
        }
        assertKeeps(command, edit(name, pattern, replacement));
    }

    @Test
    void aValueEditedInAnOldModelShowsByItsDate() throws IOException {
        String text = edit("modelica/Network.mo", "110000", "115000");
        Files.setLastModifiedTime(folder.resolve("modelica/RelayLoop/package.mo"), FileTime.fromMillis(0));
        assertKeeps(MODELICA, text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                RUN + "|run/summary.json|{\"format\": 1}",
                RUN + "|run/waveforms.csv|time,R1.hv.va~0,1~",
                SWEEP + "|finished/cases.csv|case,verdict~1,right~",
                "sweep @study.yaml --out @run|run/sweep.json|{\"mine\": 1}",
                "sweep @study.yaml --out @run|run/sweep-study.yaml|name: mine",
                CONVERT + "|converted.csv|time,a~0,1.5~0.001,2~"
            })
    void aFileOfTheUsersIsSetAsideHoweverAlike(String command, String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text.replace('~', '\n'));
        assertKeeps(command, text.replace('~', '\n'));
    }

    @Test
    void settingAsideIsNoWarningAndLeavesTheResultsAsTheyWouldBe() throws IOException {
        Files.writeString(folder.resolve("run/report.html"), "mine");
        int exit = run("run @study.yaml --out @fresh --strict").exit();
        run(RUN + " --strict").exits(exit, "note: ", "report.kept-1.html");
        for (String name : List.of("summary.json", Ledger.NAME)) {
            assertThat(folder.resolve("run/" + name)).hasSameBinaryContentAs(folder.resolve("fresh/" + name));
        }
    }

    @Test
    void aReplaySparesItsRecordsAndAnEditedTable() throws IOException {
        String replay = "replay @study.yaml @run/waveforms.csv --out @finished";
        run(replay).exits(0);
        assertThat(kept()).isEmpty();
        assertKeeps(replay, edit("finished/cases.csv", "\\n", ",mine~"));
        Files.copy(folder.resolve("run/waveforms.csv"), folder.resolve("cases.csv"));
        Map<Path, String> before = contents();
        run("replay @study.yaml @cases.csv --out @").exits(2, "would overwrite");
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void aCompleteRunClearsOnlyItsOwnOutOfIncomplete() throws IOException {
        Path incomplete = Files.createDirectories(folder.resolve("out")).resolve("incomplete");
        Files.move(folder.resolve("run"), incomplete);
        Files.writeString(incomplete.resolve("waveforms.csv"), "a note\n", StandardOpenOption.APPEND);
        run("run @study.yaml --out @out").exits(0);
        assertThat(Cli.fileNames(incomplete)).containsExactly("waveforms.csv");
    }

    @Test
    @Tag("slow")
    void anFmuIsKnownWithoutTheLedgerUntilItIsChanged() throws IOException {
        Tools.requireCompiler();
        String command = "export fmu @study.yaml --out @relay.fmu";
        run(command + " --set relays.R1.card.bits=12").exits(0);
        Files.delete(folder.resolve(Ledger.NAME));
        run(command).exits(0);
        assertThat(kept()).isEmpty();
        Files.delete(folder.resolve(Ledger.NAME));
        assertKeeps(command, edit("relay.fmu", "\\z", "a note"));
    }
}
