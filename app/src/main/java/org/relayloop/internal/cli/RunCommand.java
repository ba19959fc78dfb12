package org.relayloop.internal.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import org.relayloop.internal.rig.PlantChoice;
import org.relayloop.internal.rig.Rig;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFile;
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

    @Option(names = "--open-loop", description = "Lets no trip reach a breaker.")
    private boolean openLoop;

    @Override
    public Integer call() {
        StudyFile file = studyOptions.open();
        Study study = openLoop ? file.read().inOpenLoop() : file.read();
        PlantChoice plantChoice = plant.choice();
        Rig rig = new Rig(plantChoice, link.choice(plantChoice.patience(), studyOptions.plugins.jars()));
        return results.run(() -> rig.start(file, study), plantChoice.provenance(file, study), this);
    }
}
