package org.relayloop.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.batch.Jobs;
import org.relayloop.internal.batch.Table;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.files.FileGuard;
import org.relayloop.internal.formats.Recordings;
import org.relayloop.internal.link.DirectPort;
import org.relayloop.internal.loop.Check;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.loop.Outcome;
import org.relayloop.internal.recording.Reading;
import org.relayloop.internal.recording.RecordFiles;
import org.relayloop.internal.replay.Replay;
import org.relayloop.internal.results.Output;
import org.relayloop.internal.results.Provenance;
import org.relayloop.internal.results.ResultFolder;
import org.relayloop.internal.results.Runner;
import org.relayloop.internal.results.TerminalReport;
import org.relayloop.internal.results.Verdicts;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFile;
import org.relayloop.relay.Relay;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "replay",
        sortOptions = false,
        description =
                "Runs a study's relays on records. Each gets a folder of results, and cases.csv has a row for each.")
final class ReplayCommand extends Subcommand {
    /** Beyond this the waveforms would take gigabytes, and are written only if they are asked for. */
    private static final long MOST_STEPS_WITH_WAVEFORMS = 2_000_000;

    @Mixin
    private StudyOptions studyOptions = new StudyOptions();

    @CommandLine.Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "RECORD",
            description = "A .cfg, .cff or .csv file, or a folder of them.")
    private List<Path> given = new ArrayList<>();

    @Mixin
    private ResultOptions results = new ResultOptions();

    @Mixin
    private RecordOptions options = new RecordOptions();

    @Mixin
    private StrictOption strict = new StrictOption();

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "How many records run at once. Default: one for each core.")
    private @Nullable Integer jobs;

    private final AtomicBoolean warned = new AtomicBoolean();

    @Override
    public Integer call() {
        StudyFile file = studyOptions.open();
        file.checkShape();
        Runner.Choice choice = results.choice();
        Reading reading = options.reading();
        Recordings.Found found = Recordings.find(given);
        warn(found.warnings());
        found.notes().forEach(note -> Words.note(note, err()));
        List<Path> records = found.records();
        List<String> names = folderNames(records);
        Path folder = results.folder(file);
        List<Map<String, String>> rows = new ArrayList<>(Collections.nCopies(records.size(), Map.of()));
        FileGuard guard = studyOptions.guard(RecordParts.of(records), err());
        try {
            guard.check(folder.resolve("cases.csv"));
            for (String name : names) {
                ResultFolder.check(folder.resolve(name), choice.outputs(), guard);
            }
            Jobs.run(IntStream.range(0, records.size()).toArray(), Words.jobs(jobs), k -> {
                Map<String, String> row = new LinkedHashMap<>(Map.of(Table.CASE, String.valueOf(k + 1)));
                row.put("record", names.get(k));
                row.putAll(replay(
                        file,
                        records.get(k),
                        reading,
                        folder.resolve(names.get(k)),
                        choice,
                        guard,
                        records.size() == 1));
                rows.set(k, row);
            });
            Table table = Table.of(rows);
            if (!table.verdicts().keySet().equals(Set.of(Verdicts.BAD_INPUT))) {
                guard.write(folder.resolve("cases.csv"), table::writeCsv);
                out().println("The table is " + folder.resolve("cases.csv"));
            }
            return strict.exitCode(Main.exitCode(table.verdicts().keySet()), warned.get());
        } catch (IOException | UncheckedIOException e) {
            throw Words.cannotWrite(folder, e);
        }
    }

    /** Records from several folders may share a stem, and some file systems ignore letter case. */
    private static List<String> folderNames(List<Path> records) {
        Set<String> taken = new HashSet<>(Set.of("cases.csv", ".", ".."));
        List<String> names = new ArrayList<>();
        for (Path file : records) {
            String name = RecordFiles.stem(file);
            for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
                name = RecordFiles.stem(file) + "-" + number;
            }
            names.add(name);
        }
        return names;
    }

    private Map<String, String> replay(
            StudyFile file,
            Path path,
            Reading reading,
            Path folder,
            Runner.Choice choice,
            FileGuard guard,
            boolean alone)
            throws IOException {
        try {
            if (Files.isDirectory(folder)
                    && Files.exists(path)
                    && Files.isSameFile(folder, path.toAbsolutePath().resolveSibling(""))) {
                throw Place.of(path.toString())
                        .error(
                                "its results would go into its own folder, and could overwrite it: choose another --out");
            }
            Replay replay = Replay.of(file, Recordings.open(path, reading));
            Study study = replay.study();
            boolean tooLong = study.steps() > MOST_STEPS_WITH_WAVEFORMS && !results.outputsGiven();
            Runner.Finished run;
            try (Loop loop = new Loop(study, listener -> replay.plant(), () -> DirectPort.link(study))) {
                run = Runner.run(
                        loop,
                        new Provenance(replay.file(), "record", "", replay.notes()),
                        folder,
                        tooLong
                                ? new Runner.Choice(EnumSet.of(Output.SUMMARY, Output.REPORT), choice.format())
                                : choice,
                        guard);
            }
            tell(path, run, replay.notes(), alone, tooLong);
            return Verdicts.of(run.outcome());
        } catch (InputException e) {
            err().println("error: " + e.getMessage());
            return Verdicts.ofError(Verdicts.BAD_INPUT, String.valueOf(e.getMessage()));
        }
    }

    private void warn(List<String> warnings) {
        Main.warn(warnings, err());
        warned.compareAndSet(false, !warnings.isEmpty());
    }

    private synchronized void tell(Path path, Runner.Finished run, List<String> notes, boolean alone, boolean tooLong) {
        Outcome outcome = run.outcome();
        warn(outcome.warnings());
        notes.forEach(note -> Words.note(Place.of(path.toString()).describe(note), err()));
        if (tooLong) {
            warn(List.of(path + " is so long that its waveforms are not written: ask for them with --outputs"));
        }
        outcome.failure().ifPresent(failure -> err().println("error: " + path + ": " + failure));
        if (alone) {
            TerminalReport.print(outcome, out());
            out().println("Results are in " + run.folder());
        } else {
            out().println(path + ": "
                    + outcome.relays().stream()
                            .map(relay -> relay.name()
                                    + (relay.tripNs() == Relay.NEVER
                                            ? " did not trip"
                                            : " trips at " + Check.milliseconds(relay.tripNs())))
                            .collect(Collectors.joining(", "))
                    + (outcome.expectationsMet() ? "" : ". NOT AS EXPECTED"));
        }
    }
}
