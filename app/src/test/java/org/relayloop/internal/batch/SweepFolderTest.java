package org.relayloop.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.internal.results.Release;
import org.relayloop.testing.Cli;
import org.relayloop.testing.FirstReleaseFiles;

class SweepFolderTest {
    @TempDir
    private Path folder;

    @BeforeEach
    void unpack() throws IOException {
        FirstReleaseFiles.unpack(folder);
    }

    private Cli sweep(String name, Object... options) {
        return Cli.run(Stream.concat(
                        Stream.of("sweep", folder.resolve("study.yaml"), "--out", folder.resolve(name)),
                        Stream.of(options))
                .toArray());
    }

    private List<String> table(String name) throws IOException {
        return Files.readAllLines(folder.resolve(name).resolve("cases.csv"));
    }

    private static List<Integer> exitsAtOnce(int count, IntFunction<Cli> command) throws Exception {
        CyclicBarrier start = new CyclicBarrier(count);
        ExecutorService pool = Executors.newFixedThreadPool(count);
        try {
            List<Future<Cli>> runs = IntStream.range(0, count)
                    .mapToObj(k -> pool.submit(() -> {
                        start.await();
                        return command.apply(k);
                    }))
                    .toList();
            Integer[] exits = new Integer[count];
            for (int k = 0; k < count; k++) {
                exits[k] = runs.get(k).get().exit();
            }
            return List.of(exits);
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void ofDifferentSweepsAtOnceOneGetsTheFolder() throws Exception {
        for (String name : List.of("a", "b", "c", "d", "e")) {
            List<Integer> exits = exitsAtOnce(3, k -> sweep(name, "--set", "name=rival " + k));
            assertThat(exits).containsExactlyInAnyOrder(0, 2, 2);
            for (String file : List.of("sweep-study.yaml", "junit.xml")) {
                assertThat(folder.resolve(name).resolve(file)).content().contains("rival " + exits.indexOf(0));
            }
        }
    }

    @Test
    void shardsAtOnceAllSucceedAndGiveTheSameFolder() throws Exception {
        sweep("plain").exits(0);
        for (String name : List.of("a", "b", "c")) {
            assertThat(exitsAtOnce(4, k -> sweep(name, "--shard", (k + 1) + "/4")))
                    .containsOnly(0);
            assertThat(table(name)).isEqualTo(table("plain"));
            assertThat(Cli.fileNames(folder.resolve(name))).isEqualTo(Cli.fileNames(folder.resolve("plain")));
        }
    }

    @Test
    void aSweepKilledJustAfterItsClaimStillOwnsTheFolder() throws IOException {
        sweep("out", "--slurm", 1).exits(0);
        Files.delete(folder.resolve("out/sweep.json"));
        Files.delete(folder.resolve("out/sweep-study.yaml"));
        sweep("out", "--set", "name=rival").exits(2, "another study");
        sweep("out").exits(0);
        Cli.run("sweep", folder.resolve("out")).exits(0, "Running 0 of 4");
    }

    /** The embedded plant leaves gridlabd.model unused, so none of this needs GridLAB-D. */
    private void writeModels() throws IOException {
        Files.createDirectories(folder.resolve("parts"));
        Files.writeString(
                folder.resolve("first.glm"), "#include \"parts/loads.glm\"\nobject recorder { file out.csv; }");
        Files.writeString(folder.resolve("second.glm"), "object climate { tmyfile \"parts/weather.tmy3\"; }");
        Files.writeString(
                folder.resolve("parts/loads.glm"), "object load { object player { file parts/load.player; }; }");
        for (String name : List.of("parts/load.player", "parts/weather.tmy3", "out.csv")) {
            Files.writeString(folder.resolve(name), "1");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"first.glm", "second.glm", "parts/loads.glm", "parts/load.player", "parts/weather.tmy3"})
    void aChangedFileIsNamedAndItsSweepGoesOnOnceItIsBack(String name) throws IOException {
        writeModels();
        String models = "sweep={gridlabd.model: [first.glm, second.glm]}";
        sweep("plain", "--set", models).exits(0);
        sweep("out", "--set", models, "--shard", "1/2").exits(0);
        Path file = folder.resolve(name);
        String text = Files.readString(file);
        Files.writeString(file, text + "\n");
        sweep("out", "--set", models).exits(2, file + ": this has changed");
        Cli.run("sweep", folder.resolve("out")).exits(2, file + ": this has changed");
        Files.delete(file);
        Cli.run("sweep", folder.resolve("out")).exits(2, file + ": this has changed");
        Files.writeString(file, text);
        Files.writeString(folder.resolve("out.csv"), "what a recorder wrote");
        Cli.run("sweep", folder.resolve("out")).exits(0, "Running 1 of 2");
        assertThat(table("out")).isEqualTo(table("plain"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--plugins", "--plant"})
    void aChangedPluginOrPlantIsNamed(String option) throws IOException {
        Path file = folder.resolve("part.fmu");
        for (int exit : List.of(0, 2)) {
            try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
                zip.setComment("version " + exit);
            }
            sweep("out", option, file, "--slurm", 1).exits(exit, exit == 0 ? "" : file + ": this has changed");
        }
    }

    @Test
    void anOldFolderLearnsItsIncludesAndWarnsOfANewerOne() throws IOException {
        writeModels();
        sweep("out", "--set", "gridlabd.model=first.glm", "--shard", "1/2").exits(0);
        Path manifest = folder.resolve("out/sweep.json");
        Files.writeString(manifest, Files.readString(manifest).replaceFirst("(?s),\\s*\"files\".*", "}"));
        Files.setLastModifiedTime(manifest, FileTime.fromMillis(0));
        Files.delete(folder.resolve("out/.relayloop-files"));
        Cli.run("sweep", folder.resolve("out")).exits(0, "loads.glm: this is newer");
        Files.writeString(folder.resolve("parts/load.player"), "2");
        Cli.run("sweep", folder.resolve("out")).exits(2, "load.player: this has changed");
    }

    @Test
    void anEditWhileTheSweepRunsIsNoticedAndATouchIsNot() throws IOException {
        Path file = Files.writeString(folder.resolve("loads.glm"), "1");
        SweepInputs inputs = new SweepInputs(List.of(file));
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        inputs.requireUnchanged(folder);
        Files.writeString(file, "2");
        assertThatThrownBy(() -> inputs.requireUnchanged(folder)).hasMessageContaining("loads.glm: this has changed");
    }

    @Test
    void theFirstReleasesFinishedSweepKeepsItsTable() throws IOException {
        List<String> table = table("finished");
        Cli.run("sweep", folder.resolve("finished"), "--strict").exits(0, "Running 0 of 4", "RelayLoop 0.1.0 ran");
        assertThat(table("finished")).isEqualTo(table);
    }

    @Test
    void itsHalfFinishedSweepGoesOnAndShowsTheMix() throws IOException {
        sweep("half").exits(0, "Running 2 of 4", "2 by 0.1.0, 2 by " + Release.build());
        List<String> table = table("half");
        assertThat(table.get(0)).startsWith(table("finished").get(0).replace(",error", ""));
        assertThat(table.stream().map(line -> line.substring(line.lastIndexOf(',') + 1)))
                .containsExactly("relayloop-build", "0.1.0", Release.build(), "0.1.0", Release.build());
        Cli.run("sweep", folder.resolve("half"), "--strict").exits(1, "different builds");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ar-EG", "tr-TR"})
    void theLocaleChangesNoFile(String tag) throws IOException {
        Path study = folder.resolve("study.yaml");
        Locale usual = Locale.getDefault();
        for (Locale locale : List.of(usual, Locale.forLanguageTag(tag))) {
            Path out = folder.resolve("out");
            Locale.setDefault(locale);
            try {
                sweep("out/sweep", "--slurm", 12).exits(0);
                sweep("out/sweep", "--jobs", 1).exits(0);
                Cli.run(
                                "run",
                                study,
                                "--out",
                                out.resolve("run"),
                                "--set",
                                "events.0={at: 1 ms, fault: lv, phases: AG}")
                        .exits(0);
                Cli.run("convert", out.resolve("run/record.cfg"), out.resolve("run/table.csv"))
                        .exits(0);
                Cli.run("export", "modelica", study, "--out", out.resolve("export"))
                        .exits(0);
                Cli.run("export", "helics", study, "--out", out.resolve("export"))
                        .exits(0);
            } finally {
                Locale.setDefault(usual);
            }
            Files.move(out, folder.resolve(locale.equals(usual) ? "usual" : "other"));
        }
        assertThat(folder.resolve("other/sweep/sweep.sbatch")).content().contains("--array=1-12");
        // A folder's list has the checksum of each of its files.
        for (String list : List.of("sweep/.relayloop-files", "run/.relayloop-files", "export/.relayloop-files")) {
            assertThat(folder.resolve("other/" + list)).hasSameTextualContentAs(folder.resolve("usual/" + list));
        }
    }
}
