package org.relayloop.internal.cli;

import java.util.List;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.shape.Key;
import org.relayloop.internal.shape.Quantities;
import org.relayloop.internal.shape.Scalars;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.study.Study;
import org.relayloop.relay.ElementSettings;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Setting;
import org.relayloop.relay.Settings;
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
        study.relays().forEach(relay -> describe(relay, network));
        out().println(studyOptions.file + " is a valid study"
                + (study.hasNetwork() ? "." : ", for a record or an outside plant: it has no network."));
        return Main.OK;
    }

    private void describe(RelayPlan relay, Network network) {
        Nameplate nameplate = relay.settings().nameplate();
        List<String> breakers = relay.breakers().stream()
                .map(index -> network.breakers().get(index).name())
                .toList();
        out().println(relay.name() + " protects "
                + network.transformers().get(relay.transformer()).name()
                + " (impedance " + Quantities.format(nameplate.impedancePu(), Unit.RATIO)
                + ", 1 pu is " + Quantities.format(nameplate.ratedCurrentA(0), Unit.AMPERE)
                + " on the HV side) and trips "
                + (breakers.isEmpty() ? "nothing" : String.join(", ", breakers)));
        describe("card", relay.settings().card().common());
        for (ElementSettings element : relay.settings().elements()) {
            describe(element.type().name() + (element.observe() ? ", observing" : ""), element.settings());
        }
    }

    private void describe(String title, Settings settings) {
        out().println("  " + title);
        for (Setting setting : settings.declared()) {
            out().println("    " + setting.key() + ": "
                    + Scalars.format(settings.number(setting), Key.of(setting).shape()));
        }
    }
}
