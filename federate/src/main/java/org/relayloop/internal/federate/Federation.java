package org.relayloop.internal.federate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.relayloop.internal.helics.Broker;
import org.relayloop.internal.helics.BrokerAccess;
import org.relayloop.internal.host.Child;
import org.relayloop.internal.host.ScratchFolder;
import org.relayloop.internal.host.SimulatorException;
import org.relayloop.internal.link.DirectPort;
import org.relayloop.internal.link.Link;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFile;

/** A whole federation on this machine: a broker, a process for each relay, and this process as the plant. */
public final class Federation {
    /** A relay waits on a plant that may rightly take many times the patience, and is ended by it if need be. */
    private static final int RELAY_PATIENCE = 20;

    private final List<Child> relays = new ArrayList<>();
    private final Deque<Runnable> closers = new ArrayDeque<>();

    private Federation() {}

    /**
     * Starts the broker and the relays, and joins them as the plant.
     *
     * @param command the words that run RelayLoop, to which those of a relay's federate are added
     * @param port the broker's, or 0 for any that is free
     */
    public static Link start(
            StudyFile file, Study study, List<String> command, List<String> options, int port, Duration patience) {
        if (study.relays().isEmpty()) {
            return DirectPort.link(study);
        }
        Federation federation = new Federation();
        try {
            return federation.open(file, study, command, options, port, patience);
        } catch (RuntimeException e) {
            federation.close();
            throw e;
        }
    }

    private Link open(
            StudyFile file, Study study, List<String> command, List<String> options, int port, Duration patience) {
        ScratchFolder folder = ScratchFolder.temporary();
        closers.push(folder::close);
        Broker broker = new Broker(
                study.surroundings().helics().core(),
                study.relays().size() + 1,
                port,
                patience.multipliedBy(RELAY_PATIENCE));
        closers.push(broker::close);
        Path copy = folder.path().resolve("study.yaml");
        try {
            Files.writeString(copy, file.portableText());
        } catch (IOException e) {
            throw new SimulatorException("cannot write " + copy + ": " + e, e);
        }
        for (RelayPlan relay : study.relays()) {
            BrokerAccess access = broker.access(relays.size() + 1, patience);
            List<String> words = new ArrayList<>(command);
            words.addAll(List.of(
                    "federate",
                    "relay",
                    copy.toString(),
                    "--relay=" + relay.name(),
                    "--broker",
                    access.broker(),
                    "--port",
                    String.valueOf(access.port()),
                    "--timeout",
                    Math.min(86_400, RELAY_PATIENCE * patience.toMillis() / 1e3) + " s"));
            words.addAll(options);
            Child child = new Child("the federate of " + relay.name(), new ProcessBuilder(words));
            relays.add(child);
            closers.push(child::close);
        }
        return new PlantFederate(
                study, Protocol.plant(study), broker.access(0, patience), () -> check(broker), this::close);
    }

    private void check(Broker broker) {
        for (Child relay : relays) {
            if (relay.failed()) {
                throw relay.failure("died");
            }
        }
        broker.check();
    }

    private void close() {
        while (!closers.isEmpty()) {
            closers.pop().run();
        }
    }
}
