package org.relayloop.internal.batch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.cosimulation.CoSimulation;
import org.relayloop.internal.cosimulation.PlantChoice;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.document.JsonText;
import org.relayloop.internal.files.FileGuard;
import org.relayloop.internal.files.FirstRelease;
import org.relayloop.internal.host.Cache;
import org.relayloop.internal.host.Shell;
import org.relayloop.internal.host.SimulatorException;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.loop.Outcome;
import org.relayloop.internal.results.Provenance;
import org.relayloop.internal.results.Release;
import org.relayloop.internal.results.Verdicts;
import org.relayloop.internal.study.GlmFiles;
import org.relayloop.internal.study.GlmReference;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFile;
import org.relayloop.internal.sweep.Cases;

/** One sweep in its folder. */
public final class Sweep {
    /** The part that one process runs. It counts from 1. */
    public record Shard(int number, int count) {
        boolean has(int caseNumber) {
            return (caseNumber - 1) % count == number - 1;
        }
    }

    private static final String TABLE = "cases.csv";
    private static final String JUNIT = "junit.xml";
    private static final String REPORT = "report.html";
    private static final String SLURM_SCRIPT = "sweep.sbatch";

    private final StudyFile file;
    private final Cases cases;
    private final CoSimulation coSimulation;
    private final Path folder;
    private final List<String> options;
    private final FileGuard guard;
    private final SweepInputs inputs;
    private final String build = Release.build();

    /** @param options the words that choose the same plant and link again */
    public Sweep(
            StudyFile file,
            Cases cases,
            CoSimulation coSimulation,
            Path folder,
            List<String> options,
            FileGuard guard) {
        this.file = file;
        this.cases = cases;
        this.coSimulation = coSimulation;
        this.folder = folder;
        this.options = options;
        this.guard = guard;
        inputs = new SweepInputs(filesAround(GlmFiles.of(file)));
    }

    /** Returns the plug-ins, these files of GridLAB-D, and the plant's FMU. */
    private List<Path> filesAround(List<Path> models) {
        List<Path> files = new ArrayList<>(coSimulation.link().pluginJars());
        files.addAll(models);
        String plant = coSimulation.plant().plant();
        if (!PlantChoice.PLANTS.contains(plant) && Files.isRegularFile(Path.of(plant))) {
            files.add(Path.of(plant));
        }
        return files;
    }

    /** Takes the folder, and returns warnings. */
    public List<String> claimFolder(boolean forSlurm) throws IOException {
        guard.check(folder, List.of(TABLE, JUNIT, REPORT));
        guard.check(folder, forSlurm ? List.of(SLURM_SCRIPT) : List.of());
        return new SweepFolder(folder, guard).claim(file, fingerprint(), inputs, options);
    }

    /** Stored folders hold this digest, so what goes into it never changes. */
    private String fingerprint() throws IOException {
        Study study = file.read();
        Map<String, byte[]> parts = new TreeMap<>();
        Provenance provenance = coSimulation.plant().provenance(file, study);
        parts.put("plant", (provenance.plant() + " " + provenance.solver()).getBytes(StandardCharsets.UTF_8));
        for (Path each : filesAround(
                study.surroundings().models().stream().map(GlmReference::file).toList())) {
            parts.put("file " + parts.size(), Files.readAllBytes(each));
        }
        parts.put("study", file.portableText().getBytes(StandardCharsets.UTF_8));
        return Cache.digest(parts);
    }

    /** Runs the shard's cases that have not finished. */
    public void run(Shard shard, int jobs, IntFunction<Progress> progressOf) throws IOException {
        try (Journal journal = new Journal(folder)) {
            Journal.@Nullable Entry[] entries = journal.index(cases.count());
            int[] due = IntStream.rangeClosed(1, cases.count())
                    .filter(number -> shard.has(number) && Journal.due(entries[number]))
                    .toArray();
            if (due.length > 0) {
                coSimulation.plant().prepare();
            }
            Progress progress = progressOf.apply(due.length);
            Jobs.run(due, jobs, number -> {
                Map<String, String> row = row(number);
                inputs.requireUnchanged(folder);
                journal.append(number, row);
                progress.advance();
            });
        }
    }

    private Map<String, String> row(int number) {
        Map<String, String> cells = new LinkedHashMap<>();
        List<Cases.Axis> axes = cases.axes();
        axes.forEach(axis -> cells.put(axis.key(), ""));
        Map<String, String> verdicts;
        try {
            Cases.Case own = cases.number(number);
            IntStream.range(0, axes.size())
                    .forEach(k -> cells.put(axes.get(k).key(), own.values().get(k)));
            try (Loop loop = coSimulation.start(own.file(), own.file().read())) {
                Cases.Probe probe = own.probe().map(maker -> maker.apply(loop)).orElse(null);
                Outcome outcome = loop.run(probe);
                verdicts = new LinkedHashMap<>(probe == null ? Verdicts.of(outcome) : probe.cells(outcome));
                verdicts.replace(WarningTally.COLUMN, WarningTally.cell(outcome.warnings()));
            }
        } catch (InputException e) {
            verdicts = Verdicts.ofError(Verdicts.BAD_INPUT, String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            verdicts = Verdicts.ofError(
                    Verdicts.FAILED, e instanceof SimulatorException ? String.valueOf(e.getMessage()) : e.toString());
        }
        // A message's file and line would differ between the study and the folder's copy of it.
        String origin = file.document().place().origin();
        verdicts.forEach((name, cell) -> cells.putIfAbsent(
                name,
                cell.contains(origin)
                        ? cell.replaceAll(Pattern.quote(origin) + "( with --set)?(:[0-9]+)?: ", "")
                        : cell));
        cells.put(Table.BUILD, build);
        return cells;
    }

    private List<Journal.Entry> finished(Shard shard) throws IOException {
        Journal.@Nullable Entry[] entries = new Journal(folder).index(cases.count());
        return IntStream.rangeClosed(1, cases.count())
                .filter(shard::has)
                .mapToObj(number -> entries[number])
                .filter(Objects::nonNull)
                .toList();
    }

    /** Returns the finished cases of one shard. */
    public Table rowsOf(Shard shard) throws IOException {
        return new Table(finished(shard));
    }

    /** Writes the table and the reports if every case has finished. */
    public Optional<Table> finish(List<String> command) throws IOException {
        List<Journal.Entry> entries = finished(new Shard(1, 1));
        if (entries.size() < cases.count()) {
            return Optional.empty();
        }
        Table table = new Table(entries);
        String title = file.read().name();
        String rerun = Shell.toType(
                Stream.of(command, List.of("run", SweepFolder.study(folder).toString()), options, List.of("--case"))
                        .flatMap(List::stream)
                        .toList());
        Map<String, FileGuard.Content> files = new LinkedHashMap<>();
        files.put(JUNIT, out -> JunitWriter.write(table, title, cases.axes(), out));
        files.put(
                REPORT, out -> SweepReport.write(table, title, cases.axes(), rerun, JsonText.of(file.document()), out));
        files.put(TABLE, table::writeCsv);
        // A sweep that the first release finished gives the same table again, so one that differs has been edited.
        boolean sameTable = !table.columns().contains(Table.BUILD);
        guard.recognising(old -> !(sameTable && old.endsWith(TABLE)) && FirstRelease.wrote(old))
                .write(folder, files);
        return Optional.of(table);
    }

    /** Writes the script of a Slurm job array, and returns it. The shard that ends last writes the table. */
    public Path writeSlurmScript(List<String> command, int shards, int jobs, boolean strict) throws IOException {
        Path script = folder.resolve(SLURM_SCRIPT);
        List<String> words = new ArrayList<>(command);
        words.addAll(List.of("sweep", folder.toAbsolutePath().toString()));
        words.addAll(strict ? List.of("--strict") : List.of());
        guard.write(
                script, FileGuard.Content.of(String.format(Locale.ROOT, """
                #!/bin/sh
                #SBATCH --job-name=relayloop
                #SBATCH --array=1-%d
                #SBATCH --cpus-per-task=%d
                # Every node needs RelayLoop and this folder at these paths. Submit it again to run what is missing.
                exec %s --shard "$SLURM_ARRAY_TASK_ID/%d" --jobs "${SLURM_CPUS_PER_TASK:-1}"
                """, shards, jobs, Shell.line(words), shards)));
        return script;
    }
}
