package org.relayloop.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.loop.Column;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.loop.Outcome;
import org.relayloop.internal.plant.SimulatorException;
import org.relayloop.internal.results.Output;
import org.relayloop.internal.results.ResultFolder;
import org.relayloop.internal.results.SummaryWriter;
import org.relayloop.internal.results.TerminalReport;
import org.relayloop.internal.results.WaveformWriter;
import org.relayloop.internal.rig.Rig;
import org.relayloop.internal.study.Study;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
        name = "run",
        description = "Runs a study, shows its timeline and writes its results.",
        sortOptions = false)
final class RunCommand extends Subcommand {
    @CommandLine.Mixin
    private StudyOptions studyOptions = new StudyOptions();

    @CommandLine.Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the results go. Default: results/<the study's stem>.")
    private @Nullable Path outFolder;

    @CommandLine.Option(
            names = "--outputs",
            paramLabel = "FILE",
            split = ",",
            description = "Which of summary and csv to write. Default: all.")
    private List<String> outputWords = new ArrayList<>();

    @Mixin
    private RigOptions rigOptions = new RigOptions();

    @CommandLine.Option(names = "--open-loop", description = "Lets no trip reach a breaker.")
    private boolean openLoop;

    @Override
    public Integer call() {
        Set<Output> outputs = outputs();
        Study study = openLoop ? studyOptions.read().inOpenLoop() : studyOptions.read();
        Path folder = outFolder != null
                ? outFolder
                : Path.of("results", studyOptions.open().stem());
        Rig rig = rigOptions.rig(studyOptions.plugins.jars());
        String solver = rig.solver();
        if (!solver.isEmpty()) {
            err().println("Solving with " + solver);
        }
        try (Loop loop = rig.start(study);
                ResultFolder results = new ResultFolder(folder)) {
            Outcome outcome = outputs.contains(Output.CSV) ? runWithWaveforms(loop, study, results) : loop.run(null);
            if (outputs.contains(Output.SUMMARY)) {
                SummaryWriter.write(outcome, rig.plantName(), solver, results.create(Output.SUMMARY));
            }
            return report(outcome, results.publish(outcome.failure().isEmpty()), outputs);
        } catch (IOException | UncheckedIOException e) {
            throw Words.cannotWrite(folder, e);
        }
    }

    private Set<Output> outputs() {
        Map<String, Output> known =
                Arrays.stream(Output.values()).collect(Collectors.toMap(Output::word, output -> output));
        Set<Output> outputs = outputWords.isEmpty() ? EnumSet.allOf(Output.class) : EnumSet.noneOf(Output.class);
        for (String word : outputWords) {
            Output output = known.get(word.strip().toLowerCase(Locale.ROOT));
            if (output == null) {
                throw Place.of("--outputs")
                        .error("there is no output " + Spelling.quote(word) + ": "
                                + Spelling.offer(word, new TreeSet<>(known.keySet())));
            }
            outputs.add(output);
        }
        return outputs;
    }

    private static Outcome runWithWaveforms(Loop loop, Study study, ResultFolder results) throws IOException {
        List<Column> columns = loop.columns();
        long bytes = WaveformWriter.expectedBytes(columns, study.steps());
        if (results.freeBytes() > 0 && bytes > results.freeBytes()) {
            throw new IOException("waveforms.csv needs about " + (bytes >> 20) + " MiB and "
                    + (results.freeBytes() >> 20) + " MiB are free; --outputs summary leaves it out");
        }
        try (WaveformWriter waveforms = new WaveformWriter(results.create(Output.CSV), columns)) {
            return loop.run(waveforms);
        }
    }

    private int report(Outcome outcome, Path folder, Set<Output> outputs) {
        Main.warn(outcome.warnings(), err());
        for (Output other : Output.values()) {
            if (!outputs.contains(other) && Files.exists(folder.resolve(other.fileName()))) {
                Main.warn(List.of(folder.resolve(other.fileName()) + " is from an earlier run"), err());
            }
        }
        TerminalReport.print(outcome, out());
        out().println((outcome.failure().isEmpty() ? "Results are in " : "What ran so far is in ") + folder);
        if (outcome.failure().isPresent()) {
            throw new SimulatorException(outcome.failure().get());
        }
        return outcome.expectationsMet() ? Main.OK : Main.EXPECTATION_FAILED;
    }
}
