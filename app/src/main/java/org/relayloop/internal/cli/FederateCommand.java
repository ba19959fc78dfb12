package org.relayloop.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.cosimulation.PlantChoice;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.federate.PlantFederate;
import org.relayloop.internal.federate.Protocol;
import org.relayloop.internal.federate.RelayFederate;
import org.relayloop.internal.files.FileGuard;
import org.relayloop.internal.helics.BrokerAccess;
import org.relayloop.internal.helics.Config;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.loop.Outcome;
import org.relayloop.internal.results.Provenance;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "federate",
        description = "Joins a HELICS federation as a relay or as the plant.",
        subcommands = {FederateCommand.AsRelay.class, FederateCommand.AsPlant.class})
final class FederateCommand {
    private FederateCommand() {}

    abstract static class Role extends Subcommand {
        @Mixin
        StudyOptions studyOptions = new StudyOptions();

        @Mixin
        ResultOptions results = new ResultOptions();

        @Option(
                names = "--broker",
                paramLabel = "ADDRESS",
                description = "tcp://HOST:PORT. Default: HELICS's own, on this machine.")
        private String broker = "";

        @Option(
                names = "--listen",
                paramLabel = "HOST",
                description = "The address on which a broker on another host calls back. Default: loopback.")
        private String listen = "";

        @Option(names = "--port", paramLabel = "PORT", description = "The port for that. Default: the broker chooses.")
        private int port;

        @Option(
                names = "--config",
                paramLabel = "FILE",
                description = "A HELICS configuration from 'export helics', in place of the study's.")
        private @Nullable Path configFile;

        @Mixin
        StrictOption strict = new StrictOption();

        FileGuard guard(List<Path> otherInputs) {
            return studyOptions.guard(
                    Stream.concat(Stream.ofNullable(configFile), otherInputs.stream())
                            .toList(),
                    err());
        }

        BrokerAccess access(Duration patience) {
            return new BrokerAccess(broker, listen, port, patience);
        }

        Config config(Config usual) {
            Config config = configFile == null ? usual : Config.read(configFile);
            if (!config.hasFiltersOf(usual)) {
                throw Place.of(String.valueOf(configFile))
                        .error(
                                "this lacks the filter that helics.trip-messages asks for: export it again for this study");
            }
            return config;
        }
    }

    @Command(
            name = "relay",
            description = "Runs one relay on the signals of other federates. It writes results only with --out.",
            sortOptions = false)
    static final class AsRelay extends Role {
        @Option(names = "--relay", paramLabel = "NAME", description = "Which relay, if the study has several.")
        private @Nullable String relayName;

        @Option(
                names = "--timeout",
                paramLabel = "TIME",
                description = "How long the others may stay silent. Default: 30 s.")
        private String timeout = "30 s";

        @Option(names = "--no-expect", description = "Leaves the study's expectations to the plant.")
        private boolean unjudged;

        @Override
        public Integer call() {
            StudyFile file = studyOptions.open();
            Study study = file.read();
            study.requireDuration();
            RelayPlan plan = Words.relay(study, relayName);
            Config config = config(Protocol.relay(study, plan));
            BrokerAccess access = access(Words.duration("--timeout", timeout));
            Supplier<Loop> start = () -> {
                RelayFederate federate =
                        RelayFederate.join(file, study, plan, config, access, note -> Words.note(note, err()));
                return new Loop(federate.study(), listener -> federate, () -> federate);
            };
            Outcome outcome;
            if (results.folderGiven()) {
                outcome = results.run(start, new Provenance(file, "helics", ""), guard(List.of()), this);
            } else {
                try (Loop loop = start.get()) {
                    outcome = ResultOptions.tell(loop.run(null), plan.name() + " leaves the federation.", this);
                }
            }
            return strict.exitCode(
                    unjudged ? Main.OK : ResultOptions.exitCode(outcome),
                    !outcome.warnings().isEmpty());
        }
    }

    @Command(name = "plant", description = "Runs the network for relays that are other federates.", sortOptions = false)
    static final class AsPlant extends Role {
        @Mixin
        private PlantOptions plant = new PlantOptions();

        @Override
        public Integer call() {
            Study study = studyOptions.read();
            study.requireDuration();
            if (study.relays().isEmpty()) {
                throw study.surroundings()
                        .place()
                        .error("the study has no relay, so the plant has nobody to talk to: add one");
            }
            PlantChoice choice = plant.choice();
            Config config = config(Protocol.plant(study));
            BrokerAccess access = access(choice.patience());
            Outcome outcome = results.run(
                    () -> new Loop(
                            study,
                            listener -> choice.start(study, listener),
                            () -> new PlantFederate(study, config, access, () -> {}, () -> {})),
                    choice.provenance(studyOptions.open(), study),
                    guard(plant.files()),
                    this);
            return strict.exitCode(
                    ResultOptions.exitCode(outcome), !outcome.warnings().isEmpty());
        }
    }
}
