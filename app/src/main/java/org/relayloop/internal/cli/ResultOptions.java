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
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.comtrade.ComtradeWriter;
import org.relayloop.internal.comtrade.DataType;
import org.relayloop.internal.files.FileGuard;
import org.relayloop.internal.host.SimulatorException;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.loop.Outcome;
import org.relayloop.internal.results.Output;
import org.relayloop.internal.results.Provenance;
import org.relayloop.internal.results.ResultFolder;
import org.relayloop.internal.results.Runner;
import org.relayloop.internal.results.TerminalReport;
import org.relayloop.internal.study.StudyFile;
import picocli.CommandLine.Option;

/** The options that say where a run's files go, and the end of every command that runs a loop. */
final class ResultOptions {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the results go. Default: results/<the study's stem>.")
    private @Nullable Path folder;

    @Option(
            names = "--outputs",
            paramLabel = "FILE",
            split = ",",
            description = "Which of summary, csv, comtrade and report to write. Default: all.")
    private List<String> words = new ArrayList<>();

    @Option(
            names = "--comtrade",
            paramLabel = "FORMAT",
            description =
                    "1999-binary (the default), 1999-ascii, 2013-ascii, 2013-binary, 2013-binary32 or 2013-float32.")
    private String comtrade = "1999-binary";

    boolean outputsGiven() {
        return !words.isEmpty();
    }

    Runner.Choice choice() {
        Words.require(
                "--comtrade",
                comtrade,
                List.of("1999-binary", "1999-ascii", "2013-ascii", "2013-binary", "2013-binary32", "2013-float32"));
        return new Runner.Choice(
                outputs(),
                new ComtradeWriter.Format(
                        Integer.parseInt(comtrade.substring(0, 4)),
                        DataType.valueOf(comtrade.substring(5).toUpperCase(Locale.ROOT))));
    }

    /** Gives the folder under results another name than the study's, unless the user has chosen one. */
    void nameFolder(String name) {
        folder = folder != null ? folder : Path.of("results", name);
    }

    boolean folderGiven() {
        return folder != null;
    }

    Path folder(StudyFile file) {
        return folder != null ? folder : Path.of("results", file.stem());
    }

    private Set<Output> outputs() {
        List<String> known = Arrays.stream(Output.values()).map(Output::word).toList();
        Set<Output> outputs = words.isEmpty() ? EnumSet.allOf(Output.class) : EnumSet.noneOf(Output.class);
        for (String word : words) {
            String chosen = Words.require("--outputs", word.strip().toLowerCase(Locale.ROOT), known);
            outputs.add(Output.valueOf(chosen.toUpperCase(Locale.ROOT)));
        }
        return outputs;
    }

    /** Runs a loop, closes it, and tells what happened. */
    Outcome run(Supplier<Loop> start, Provenance provenance, FileGuard guard, Subcommand command) {
        Runner.Choice choice = choice();
        if (!provenance.solver().isEmpty()) {
            command.err().println("Solving with " + provenance.solver());
        }
        Runner.Finished run;
        try {
            // Starting a plant may take a compiler's minutes, or a place in a federation.
            ResultFolder.check(folder(provenance.file()), choice.outputs(), guard);
            try (Loop loop = start.get()) {
                run = Runner.run(loop, provenance, folder(provenance.file()), choice, guard);
            }
        } catch (IOException | UncheckedIOException e) {
            throw Words.cannotWrite(folder(provenance.file()), e);
        }
        for (Output other : Output.values()) {
            Path file = run.folder().resolve(other.fileNames().get(0));
            if (!choice.outputs().contains(other) && Files.exists(file)) {
                Words.note(file + " is from an earlier run", command.err());
            }
        }
        return tell(
                run.outcome(),
                (run.outcome().failure().isEmpty() ? "Results are in " : "What ran so far is in ") + run.folder(),
                command);
    }

    static Outcome tell(Outcome outcome, String lastLine, Subcommand command) {
        Main.warn(outcome.warnings(), command.err());
        TerminalReport.print(outcome, command.out());
        command.out().println(lastLine);
        if (outcome.failure().isPresent()) {
            throw new SimulatorException(outcome.failure().get());
        }
        return outcome;
    }

    static int exitCode(Outcome outcome) {
        return outcome.expectationsMet() ? Main.OK : Main.EXPECTATION_FAILED;
    }
}
