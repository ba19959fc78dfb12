package org.relayloop.internal.cli;

import java.util.List;
import java.util.Optional;
import org.relayloop.internal.emt.LoadFlow;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.premise.Premises;
import org.relayloop.internal.results.LoadFlowText;
import org.relayloop.internal.results.SettingsText;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.internal.schema.Section;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFormat;
import org.relayloop.relay.Unit;
import picocli.CommandLine;

@CommandLine.Command(
        name = "check",
        description =
                "Checks a study and its premises, and shows its load flow and every setting of its relays. Writes nothing.")
final class CheckCommand extends Subcommand {
    @CommandLine.Mixin
    private StudyOptions studyOptions = new StudyOptions();

    @CommandLine.Mixin
    private StrictOption strict = new StrictOption();

    @Override
    public Integer call() {
        Study study = studyOptions.read();
        List<String> warnings = Premises.ofStudy(study);
        Optional<LoadFlow> start = Optional.empty();
        if (study.hasNetwork()) {
            try (Loop loop = new Loop(study)) {
                warnings = loop.warnings();
                start = loop.loadFlow();
            }
        }
        Main.warn(warnings, err());
        Network network = study.scenario().network();
        out().println(study.name());
        out().println("buses: " + network.buses().size() + ", events: "
                + study.eventTexts().size() + ", steps: " + study.steps() + " of "
                + Quantities.format(study.scenario().stepNs() * 1e-9, Unit.SECOND));
        start.ifPresent(flow -> {
            out().println(
                            study.surroundings().feeders().isEmpty()
                                    ? "At the start"
                                    : "At the start, without the feeders");
            LoadFlowText.lines(flow).forEach(line -> out().println("  " + line));
        });
        SettingsText.of(study).forEach((title, values) -> {
            out().println(title);
            values.forEach((key, value) -> out().println("  " + key + ": " + value));
        });
        if (new Section(studyOptions.open().document()).has(StudyFormat.SWEEP)) {
            out().println("Its sweep has " + CaseSources.of(studyOptions.open()).count() + " cases.");
        }
        out().println(studyOptions.file + " is a valid study"
                + (study.hasNetwork() ? "." : ", for a record or an outside plant: it has no network."));
        return strict.exitCode(Main.OK, !warnings.isEmpty());
    }
}
