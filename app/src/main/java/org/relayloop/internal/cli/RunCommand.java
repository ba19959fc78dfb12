package org.relayloop.internal.cli;

import org.jspecify.annotations.Nullable;
import org.relayloop.internal.cosimulation.CoSimulation;
import org.relayloop.internal.cosimulation.PlantChoice;
import org.relayloop.internal.loop.Outcome;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFile;
import org.relayloop.internal.sweep.Cases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Runs a study, shows its timeline and writes its results.", sortOptions = false)
final class RunCommand extends Subcommand {
    @Mixin
    private StudyOptions studyOptions = new StudyOptions();

    @Mixin
    private ResultOptions results = new ResultOptions();

    @Mixin
    private PlantOptions plant = new PlantOptions();

    @Mixin
    private LinkOptions link = new LinkOptions();

    @Option(names = "--case", paramLabel = "N", description = "Runs that case of the study's sweep.")
    private @Nullable Integer caseNumber;

    @Option(names = "--open-loop", description = "Lets no trip reach a breaker.")
    private boolean openLoop;

    @Mixin
    private StrictOption strict = new StrictOption();

    @Override
    public Integer call() {
        StudyFile file = studyOptions.open();
        if (caseNumber != null) {
            Cases cases = CaseSources.of(file);
            StudyFile own = cases.number(Words.count("--case", caseNumber, 1, cases.count()))
                    .file();
            results.nameFolder(file.stem() + "-case-" + caseNumber);
            return run(own);
        }
        return run(file);
    }

    private int run(StudyFile file) {
        Study study = openLoop ? file.read().inOpenLoop() : file.read();
        PlantChoice plantChoice = plant.choice();
        CoSimulation coSimulation =
                new CoSimulation(plantChoice, link.choice(plantChoice.patience(), studyOptions.plugins.jars()));
        Outcome outcome = results.run(
                () -> coSimulation.start(file, study),
                plantChoice.provenance(file, study),
                studyOptions.guard(plant.files(), err()),
                this);
        return strict.exitCode(
                ResultOptions.exitCode(outcome), !outcome.warnings().isEmpty());
    }
}
