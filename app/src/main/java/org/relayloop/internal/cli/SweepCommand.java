package org.relayloop.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.batch.BatteryScore;
import org.relayloop.internal.batch.Progress;
import org.relayloop.internal.batch.Sweep;
import org.relayloop.internal.batch.SweepFolder;
import org.relayloop.internal.batch.Table;
import org.relayloop.internal.batch.WarningTally;
import org.relayloop.internal.cosimulation.CoSimulation;
import org.relayloop.internal.cosimulation.PlantChoice;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.host.Shell;
import org.relayloop.internal.montecarlo.Battery;
import org.relayloop.internal.montecarlo.MonteCarlo;
import org.relayloop.internal.montecarlo.MonteCarloScore;
import org.relayloop.internal.results.Release;
import org.relayloop.internal.study.StudyFile;
import org.relayloop.internal.sweep.Cases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sweep",
        sortOptions = false,
        description =
                "Runs every case of a study's sweep that has not finished, and writes cases.csv, junit.xml and report.html. STUDY may be the folder of an earlier sweep.")
final class SweepCommand extends Subcommand {
    @Mixin
    private StudyOptions studyOptions = new StudyOptions();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The sweep's folder. Default: results/<the study's stem>.")
    private @Nullable Path outFolder;

    @Option(names = "--jobs", paramLabel = "N", description = "How many cases run at once. Default: one for each core.")
    private @Nullable Integer jobs;

    @Option(names = "--shard", paramLabel = "I/N", description = "Runs only part I of N. Shards may share a folder.")
    private String shard = "1/1";

    @Option(
            names = "--slurm",
            paramLabel = "N",
            description = "Runs nothing, and writes the script of a Slurm job array of N shards.")
    private @Nullable Integer slurmShards;

    @Mixin
    private PlantOptions plant = new PlantOptions();

    @Mixin
    private LinkOptions link = new LinkOptions();

    @Mixin
    private StrictOption strict = new StrictOption();

    private boolean warned;

    @Override
    public Integer call() {
        if (Files.isDirectory(studyOptions.file)) {
            return resume(studyOptions.file);
        }
        StudyFile file = studyOptions.open();
        Cases cases = CaseSources.of(file);
        file.read().requireDuration();
        Sweep.Shard part = shard();
        int threads = slurmShards != null && jobs == null ? 1 : Words.jobs(jobs);
        int shards = Words.count("--slurm", slurmShards, 1, 100_000);
        Path folder = outFolder != null ? outFolder : Path.of("results", file.stem());
        PlantChoice plantChoice = plant.choice();
        List<String> options = Stream.of(plant.words(), link.words(), studyOptions.plugins.words())
                .flatMap(List::stream)
                .toList();
        Sweep sweep = new Sweep(
                file,
                cases,
                new CoSimulation(plantChoice, link.choice(plantChoice.patience(), studyOptions.plugins.jars())),
                folder,
                options,
                studyOptions.guard(plant.files(), err()));
        try {
            warn(sweep.claimFolder(slurmShards != null));
            if (slurmShards != null) {
                out().println("Submit the " + cases.count() + " cases with: sbatch "
                        + Shell.quote(sweep.writeSlurmScript(Main.command(), shards, threads, strict.given())
                                .toString()));
                return strict.exitCode(Main.OK, warned);
            }
            sweep.run(part, threads, due -> {
                err().println("Running " + due + " of " + cases.count() + " cases");
                return new Progress(err(), Main.onTerminal(), due);
            });
            Optional<Table> table = sweep.finish(List.of("relayloop"));
            if (table.isEmpty()) {
                warn(WarningTally.of(sweep.rowsOf(part)).lines());
                out().println("This shard is done. The table is written once every shard is.");
                return strict.exitCode(Main.OK, warned);
            }
            if (cases instanceof Battery) {
                out().println(BatteryScore.of(table.get(), file.read()));
            } else if (cases instanceof MonteCarlo) {
                MonteCarloScore score = new MonteCarloScore(file.read());
                table.get().read(score::add);
                out().println(score.text());
            }
            return tell(table.get(), folder);
        } catch (IOException | UncheckedIOException e) {
            throw Words.cannotWrite(folder, e);
        }
    }

    private int resume(Path folder) {
        List<String> words = new ArrayList<>(SweepFolder.options(folder));
        if (!studyOptions.assignments.isEmpty()
                || outFolder != null
                || !plant.words().isEmpty()) {
            throw Place.of(folder.toString())
                    .error("a folder goes on as it began: for --set, --out or another plant, name the study file");
        }
        words.addAll(
                0,
                List.of("sweep", SweepFolder.study(folder).toString(), "--out", folder.toString(), "--shard", shard));
        words.addAll(jobs == null ? List.of() : List.of("--jobs=" + jobs));
        words.addAll(slurmShards == null ? List.of() : List.of("--slurm=" + slurmShards));
        words.addAll(strict.given() ? List.of("--strict") : List.of());
        return Main.execute(out(), err(), words.toArray(String[]::new));
    }

    private Sweep.Shard shard() {
        Matcher parts = Pattern.compile("([1-9][0-9]{0,6})/([0-9]{1,7})").matcher(shard);
        if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
            throw Place.of("--shard").error(Spelling.quote(shard) + " is no shard: write I/N, with I from 1 to N");
        }
        return new Sweep.Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    private void warn(List<String> warnings) {
        Main.warn(warnings, err());
        warned |= !warnings.isEmpty();
    }

    private int tell(Table table, Path folder) throws IOException {
        warn(WarningTally.of(table).lines());
        warn(table.mixedBuilds().stream().toList());
        if (table.builds().size() == 1 && !table.builds().containsKey(Release.build())) {
            Words.note(
                    "RelayLoop " + String.join("", table.builds().keySet())
                            + " ran these cases, and they are kept as they are",
                    err());
        }
        table.verdicts().forEach((verdict, count) -> out().printf(Locale.ROOT, "%9d  %s%n", count, verdict));
        out().println("The table is " + folder.resolve("cases.csv") + ", and the pictures are in "
                + folder.resolve("report.html"));
        return strict.exitCode(Main.exitCode(table.verdicts().keySet()), warned);
    }
}
