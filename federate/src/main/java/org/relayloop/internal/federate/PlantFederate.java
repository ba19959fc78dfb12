package org.relayloop.internal.federate;

import java.util.List;
import java.util.stream.Collectors;
import org.relayloop.internal.helics.BrokerAccess;
import org.relayloop.internal.helics.Config;
import org.relayloop.internal.helics.Federate;
import org.relayloop.internal.link.Link;
import org.relayloop.internal.link.RelayPort;
import org.relayloop.internal.network.Breaker;
import org.relayloop.internal.study.HelicsSettings;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.study.Study;

/** The link of a plant that is a federate: its relays are other federates. */
public final class PlantFederate implements Link {
    private final Study study;
    private final Federate federate;
    private final Runnable afterLeaving;
    private final String peers;
    private final int stepsPerExchange;
    private final List<RemotePort> ports;

    /** @param afterLeaving runs when it closes, or fails to join */
    public PlantFederate(Study study, Config config, BrokerAccess access, Runnable checkPeers, Runnable afterLeaving) {
        this.study = study;
        this.afterLeaving = afterLeaving;
        peers = study.relays().stream()
                .map(RelayPlan::name)
                .collect(Collectors.joining(" or ", "the federate of ", ""));
        stepsPerExchange = stepsPerExchange(study);
        Federate joined = null;
        try {
            joined = new Federate(config.unconverted(), access, checkPeers);
            federate = joined;
            federate.initialize(peers);
            ports = study.relays().stream()
                    .map(relay -> new RemotePort(federate, study, relay, stepsPerExchange))
                    .toList();
            federate.execute(peers);
        } catch (RuntimeException e) {
            if (joined != null) {
                joined.close();
            }
            afterLeaving.run();
            throw e;
        }
    }

    /** No trip acts sooner than its breaker's opening time. A block between relays acts in the very next step. */
    private static int stepsPerExchange(Study study) {
        if (study.surroundings().helics().inputs() != HelicsSettings.Inputs.BLOCKS
                || study.relays().stream().anyMatch(relay -> !relay.blockedBy().isEmpty())) {
            return 1;
        }
        long quickestNs = study.scenario().network().breakers().stream()
                .mapToLong(Breaker::openingNs)
                .min()
                .orElse(Long.MAX_VALUE);
        return (int) Math.max(
                1,
                Math.min(
                        Protocol.MOST_STEPS_PER_BLOCK,
                        quickestNs / study.scenario().stepNs()));
    }

    @Override
    public List<? extends RelayPort> ports() {
        return ports;
    }

    @Override
    public int stepsPerExchange() {
        return stepsPerExchange;
    }

    @Override
    public void exchange(boolean withOutputs) {
        long nextStep = 0;
        for (RemotePort port : ports) {
            nextStep = port.send(withOutputs);
        }
        federate.advanceTo(nextStep * study.scenario().stepNs(), peers);
        ports.forEach(RemotePort::receive);
        if (nextStep > study.steps()) {
            federate.finish();
        }
    }

    @Override
    public List<String> losses() {
        return study.surroundings().helics().inputs() != HelicsSettings.Inputs.PHASORS
                ? List.of()
                : List.of(study.surroundings()
                        .written()
                        .placeOf("helics", "inputs")
                        .describe("the relays get this plant's phasors of the last cycle, with no harmonics and no DC"
                                + " offset, so they trip later and may take inrush for a fault: use doubles or blocks"
                                + " for verdicts on the waveforms"));
    }

    @Override
    public void close() {
        try {
            federate.close();
        } finally {
            afterLeaving.run();
        }
    }
}
