package org.relayloop.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.batch.Calibration;
import org.relayloop.internal.batch.Progress;
import org.relayloop.internal.batch.WarningTally;
import org.relayloop.internal.study.StudyFile;
import org.relayloop.internal.sweep.Cases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "calibrate",
        sortOptions = false,
        description =
                "Finds rocopa's threshold from half of a sweep's cases, and scores it on the others. Each case's expect is its label.")
final class CalibrateCommand extends Subcommand {
    @Mixin
    private StudyOptions studyOptions = new StudyOptions();

    @Option(
            names = "--score",
            paramLabel = "STUDY",
            description = "Scores on this study's sweep, and calibrates on all of the first.")
    private @Nullable Path scoreFile;

    @Option(names = "--relay", paramLabel = "NAME", description = "Which relay, if the study has several.")
    private @Nullable String relayName;

    @Option(names = "--jobs", paramLabel = "N", description = "How many cases run at once. Default: one for each core.")
    private @Nullable Integer jobs;

    @Mixin
    private StrictOption strict = new StrictOption();

    private boolean warned;

    @Override
    public Integer call() throws IOException {
        StudyFile file = studyOptions.open();
        String relay = Words.relay(file.read(), relayName).name();
        List<Calibration.Labelled> learning = new ArrayList<>(run(file, relay));
        List<Calibration.Labelled> scoring;
        if (scoreFile == null) {
            // Every other case would fall in step with a grid.
            Collections.shuffle(learning, new Random(1));
            scoring = learning.subList(learning.size() / 2, learning.size());
            learning = learning.subList(0, learning.size() / 2);
        } else {
            scoring = run(StudyFile.open(file.format(), scoreFile).with(studyOptions.assignments), relay);
        }
        Calibration.Score seen = Calibration.score(learning, 0);
        OptionalDouble otsuHz = Calibration.otsuHz(learning);
        if (otsuHz.isEmpty()
                || seen.faults() == 0
                || seen.others() == 0
                || Calibration.score(scoring, 0).quiet() == scoring.size()) {
            throw file.document()
                    .place()
                    .error("too few cases show a change: give the sweep several faults and several cases of inrush");
        }
        out().printf(
                        Locale.ROOT,
                        "Calibrated on %d cases, and scored on %d others.%n",
                        learning.size(),
                        scoring.size());
        show("Otsu's method", otsuHz.getAsDouble(), scoring);
        show("Fewest errors", Calibration.fewestErrorsHz(learning), scoring);
        out().println("In " + Calibration.score(scoring, 0).quiet()
                + " of those the current never passed the pickup. They are not counted.");
        out().printf(
                        Locale.ROOT,
                        "To use it: --set relays.%s.elements.rocopa.threshold=%.3g%n",
                        relay,
                        otsuHz.getAsDouble());
        return strict.exitCode(Main.OK, warned);
    }

    private List<Calibration.Labelled> run(StudyFile file, String relay) throws IOException {
        Cases cases = CaseSources.of(file);
        WarningTally warnings = new WarningTally();
        List<Calibration.Labelled> labelled = Calibration.run(
                cases, relay, Words.jobs(jobs), new Progress(err(), Main.onTerminal(), cases.count()), warnings);
        Main.warn(warnings.lines(), err());
        warned |= warnings.warnedCases() > 0;
        return labelled;
    }

    private void show(String method, double thresholdHz, List<Calibration.Labelled> cases) {
        Calibration.Score score = Calibration.score(cases, thresholdHz);
        out().printf(
                        Locale.ROOT,
                        "%s: %.3g Hz is right in %.1f %%. It blocks %d of %d faults, and releases %d of %d others.%n",
                        method,
                        thresholdHz,
                        100 * score.accuracy(),
                        score.missed(),
                        score.faults(),
                        score.falseTrips(),
                        score.others());
    }
}
