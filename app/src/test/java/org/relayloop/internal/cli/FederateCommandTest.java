package org.relayloop.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Federations;
import org.relayloop.testing.Outside;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Tools;
import org.relayloop.testing.Waves;

/** The relay in other people's federations. */
class FederateCommandTest {
    private static final Path STUDY = Repository.ROOT.resolve("examples/helics/relay.yaml");
    private static final Path PLANT = Repository.ROOT.resolve("examples/helics/plant.py");

    @TempDir
    private Path folder;

    private String plantSaid = "";

    /** Runs the relay against a Python program, which gets its core's options last. */
    private Cli against(List<Object> python, Object... options) throws Exception {
        Federations.Ended ended = Federations.run(folder, STUDY, List.of(options), List.of(Federations.python(python)));
        plantSaid = ended.others().get(0).out();
        return ended.relay();
    }

    @Test
    void thePythonExampleGetsItsTrip() throws Exception {
        against(List.of(PLANT), "--out", folder, "--set", "relays.R1.without=null")
                .exits(0, "no federate publishes hv.in, lv.in");
        double tripMs = 1e3 * Cli.summary(folder).at("/relays/R1/trip").asDouble();
        assertThat(Double.parseDouble(plantSaid.replaceAll("(?s).*tripped at ([0-9.]+) ms.*", "$1")))
                .isBetween(tripMs - 0.05, tripMs + 0.25);
    }

    private static Object[] phasorKeys() {
        String keys = Stream.of("hv", "lv")
                .flatMap(side ->
                        Stream.of("a", "b", "c").map(phase -> "R1/" + side + ".i" + phase + ": grid/" + side + phase))
                .collect(Collectors.joining(", "));
        return new Object[] {
            "--set", "helics={inputs: phasors, keys: {" + keys + "}}", "--set", "relays.R1.without=[voltages, neutrals]"
        };
    }

    @Test
    void phasorsUnderOtherKeysTurnIntoWaveforms() throws Exception {
        against(List.of(Tools.source("python/phasor_plant.py"), 0.2), phasorKeys())
                .exits(0);
    }

    @Test
    void aPointsPhasorsMayTurnAcb() throws Exception {
        List<Object> plant = List.of(Tools.source("python/phasor_plant.py"), 0.2, "ACB");
        List<Object> options = new ArrayList<>(List.of("--set", "relays.R1.points={bay: {side: hv}}"));
        Stream.of(phasorKeys()).forEach(word -> options.add(word.toString().replace("R1/hv", "R1/bay")));
        options.addAll(List.of("--out", folder, "--set", "relays.R1.rotation=ACB"));
        against(plant, options.toArray()).exits(0);

        assertThat(Waves.read(folder.resolve("waveforms.csv")).phasor("R1.hv.ib", 50, 0.04))
                .containsExactly(new double[] {105, 120}, within(0.1));
    }

    @Test
    void aPlantThatLeavesEarlyIsNoticed() throws Exception {
        against(List.of(PLANT), "--set", "duration=300 ms").exits(3, "R1/hv.va is stale", "stopped after 151.");
        against(List.of(Tools.source("python/phasor_plant.py"), 0.06), phasorKeys())
                .exits(3, "their publisher has left");
    }

    @Test
    void aMisspeltKeyEndsBothSides() throws Exception {
        against(List.of(PLANT), "--set", "helics.keys={R1/hv.ia: R1/hv.iaa}")
                .exits(3, "'R1/hv.iaa'", "did you mean 'R1/hv.ia'");
        assertThat(plantSaid).contains("R1 stopped");
    }

    @Test
    void withNoBrokerItGivesUpInTime() throws Exception {
        Tools.requireWheel("helics");
        int port;
        try (ServerSocket unused = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            port = unused.getLocalPort();
        }
        Outside.attemptQuietly(
                        folder,
                        Cli.command(
                                "federate", "relay", STUDY, "--broker", "tcp://127.0.0.1:" + port, "--timeout", "2 s"))
                .exits(3, "R1 could not join a broker at tcp://127.0.0.1:" + port);
        Cli.run("federate", "relay", STUDY, "--broker", "udp:/x y").exits(2, "tcp://HOST:PORT");
    }
}
