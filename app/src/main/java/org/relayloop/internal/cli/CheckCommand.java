package org.relayloop.internal.cli;

import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.results.SettingsText;
import org.relayloop.internal.shape.Quantities;
import org.relayloop.internal.shape.Section;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFormat;
import org.relayloop.relay.Unit;
import picocli.CommandLine;

@CommandLine.Command(
        name = "check",
        description = "Checks a study, and shows every setting of its relays. Writes nothing.")
final class CheckCommand extends Subcommand {
    @CommandLine.Mixin
    private StudyOptions studyOptions = new StudyOptions();

    @Override
    public Integer call() {
        Study study = studyOptions.read();
        Main.warn(study.warnings(), err());
        if (study.hasNetwork()) {
            try (Loop loop = new Loop(study)) {
                Main.warn(
                        loop.warnings()
                                .subList(
                                        study.warnings().size(), loop.warnings().size()),
                        err());
            }
        }
        Network network = study.scenario().network();
        out().println(study.name());
        out().println("buses: " + network.buses().size() + ", events: "
                + study.eventTexts().size() + ", steps: " + study.steps() + " of "
                + Quantities.format(study.scenario().stepNs() * 1e-9, Unit.SECOND));
        SettingsText.of(study).forEach((title, values) -> {
            out().println(title);
            values.forEach((key, value) -> out().println("  " + key + ": " + value));
        });
        if (new Section(studyOptions.open().document()).has(StudyFormat.SWEEP)) {
            out().println("Its sweep has " + CaseSources.of(studyOptions.open()).count() + " cases.");
        }
        out().println(studyOptions.file + " is a valid study"
                + (study.hasNetwork() ? "." : ", for a record or an outside plant: it has no network."));
        return Main.OK;
    }
}
