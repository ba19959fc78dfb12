package org.relayloop.internal.batch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.document.JsonText;
import org.relayloop.internal.host.AtomicFiles;
import org.relayloop.internal.host.Shell;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.plant.SimulatorException;
import org.relayloop.internal.results.Provenance;
import org.relayloop.internal.results.Verdicts;
import org.relayloop.internal.rig.Rig;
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

    private final StudyFile file;
    private final Cases cases;
    private final Rig rig;
    private final Path folder;
    private final List<String> options;

    /** @param options the words that choose the same rig again */
    public Sweep(StudyFile file, Cases cases, Rig rig, Path folder, List<String> options) {
        this.file = file;
        this.cases = cases;
        this.rig = rig;
        this.folder = folder;
        this.options = options;
    }

    /** Takes the folder, and returns warnings. */
    public List<String> claimFolder() throws IOException {
        Map<String, byte[]> others = new HashMap<>();
        Provenance provenance = rig.plant().provenance(file, file.read());
        others.put("plant", (provenance.plant() + " " + provenance.solver()).getBytes(StandardCharsets.UTF_8));
        List<Path> files = new ArrayList<>(rig.link().pluginJars());
        file.read().surroundings().models().forEach(model -> files.add(model.file()));
        Optional.of(Path.of(rig.plant().plant()))
                .filter(fmu -> provenance.plant().equals("fmu") && Files.isRegularFile(fmu))
                .ifPresent(files::add);
        for (Path each : files) {
            others.put("file " + others.size(), Files.readAllBytes(each));
        }
        return SweepFolder.claim(folder, file.portableText(), others, options);
    }

    /** Runs the shard's cases that have not finished. */
    public void run(Shard shard, int jobs, IntFunction<Progress> progressOf) throws IOException {
        try (Journal journal = new Journal(folder)) {
            Journal.@Nullable Entry[] entries = journal.index(cases.count());
            int[] due = IntStream.rangeClosed(1, cases.count())
                    .filter(number -> shard.has(number) && Journal.due(entries[number]))
                    .toArray();
            Progress progress = progressOf.apply(due.length);
            Jobs.run(due, jobs, number -> {
                journal.append(number, row(number));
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
            try (Loop loop = rig.start(own.file(), own.file().read())) {
                verdicts = Verdicts.of(loop.run(null));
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
        return cells;
    }

    /** Writes the table and the reports if every case has finished. */
    public Optional<Table> finish(List<String> command) throws IOException {
        List<Journal.Entry> entries = Arrays.stream(new Journal(folder).index(cases.count()))
                .filter(Objects::nonNull)
                .toList();
        if (entries.size() < cases.count()) {
            return Optional.empty();
        }
        Table table = new Table(entries);
        String title = file.read().name();
        String rerun = Shell.line(
                Stream.of(command, List.of("run", SweepFolder.study(folder).toString()), options, List.of("--case"))
                        .flatMap(List::stream)
                        .toList());
        AtomicFiles.write(folder.resolve("junit.xml"), out -> JunitWriter.write(table, title, cases.axes(), out));
        AtomicFiles.write(
                folder.resolve("report.html"),
                out -> SweepReport.write(table, title, cases.axes(), rerun, JsonText.of(file.document()), out));
        AtomicFiles.write(folder.resolve("cases.csv"), table::writeCsv);
        return Optional.of(table);
    }

    /** Writes the script of a Slurm job array, and returns it. The shard that ends last writes the table. */
    public Path writeSlurmScript(List<String> command, int shards, int jobs) throws IOException {
        Path script = folder.resolve("sweep.sbatch");
        List<String> words = new ArrayList<>(command);
        words.addAll(List.of("sweep", folder.toAbsolutePath().toString()));
        AtomicFiles.writeText(script, """
                #!/bin/sh
                #SBATCH --job-name=relayloop
                #SBATCH --array=1-%d
                #SBATCH --cpus-per-task=%d
                # Every node needs RelayLoop and this folder at these paths. Submit it again to run what is missing.
                exec %s --shard "$SLURM_ARRAY_TASK_ID/%d" --jobs "${SLURM_CPUS_PER_TASK:-1}"
                """.formatted(shards, jobs, Shell.line(words), shards));
        return script;
    }
}
