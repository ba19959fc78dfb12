package org.relayloop.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.internal.helics.Installation;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Federations;
import org.relayloop.testing.Finished;
import org.relayloop.testing.Links;
import org.relayloop.testing.Outside;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Tools;

class HelicsLinkTest {
    private static final List<Object> HELICS = List.of("--link", "helics");

    @TempDir
    private Path folder;

    @BeforeAll
    static void findHelics() {
        Tools.requireWheel("helics");
    }

    @AfterEach
    void nothingIsLeft() throws IOException {
        Tools.assertNothingLeftBehind();
    }

    @ParameterizedTest
    @ValueSource(strings = {"blocks", "steps"})
    void bothModesGiveTheSameBytesAsADirectCall(String mode) throws IOException {
        Links.assertSameAsDirect(
                folder, Repository.WINDING_FAULT, List.of("--link", "helics", "--exchange", mode), Links.busyStudy());
    }

    @Test
    void soDoRelaysThatBlockEachOtherPluginsAndTheTcpCore() throws IOException {
        Links.assertSameAsDirect(
                folder,
                Repository.example("flux-inrush"),
                HELICS,
                "--set",
                "duration=80 ms",
                "--set",
                "relays.R1.elements={differential: {}}",
                "--set",
                "relays.R2={protects: T1, trips: [CB1], blocked-by: [R1], elements: {differential: {second-harmonic: off, delay: 3 ms}}}");
        Links.assertSameAsDirect(
                folder,
                Repository.ROOT.resolve("examples/plugin/study.yaml"),
                HELICS,
                "--plugins",
                Repository.PLUGIN_JAR,
                "--set",
                "helics={core: tcp, keys: {R1/samples: bay/wave}}");
    }

    @Test
    void blocksOfEveryLengthEndOnTheirStep() throws IOException {
        Links.assertSameAsDirect(folder, Repository.WINDING_FAULT, HELICS, "--set", "duration=100 ms");
    }

    @Test
    void twoRunsWorkSideBySide() throws Exception {
        List<CompletableFuture<Cli>> runs = Stream.of("flux-winding-fault", "parallel-transformers")
                .map(name -> CompletableFuture.supplyAsync(
                        () -> Cli.run(
                                "run", Repository.example(name), "--link", "helics", "--out", folder.resolve(name)),
                        task -> new Thread(task).start()))
                .toList();
        for (CompletableFuture<Cli> run : runs) {
            run.get(3, TimeUnit.MINUTES).exits(0);
        }
    }

    private Object[] longRun(String timeout) {
        return new Object[] {
            "run",
            Repository.WINDING_FAULT,
            "--link",
            "helics",
            "--exchange",
            "steps",
            "--set",
            "duration=100 s",
            "--outputs",
            "summary",
            "--out",
            folder.resolve("out"),
            "--timeout",
            timeout
        };
    }

    @ParameterizedTest
    @CsvSource({
        "federate, KILL, 60 s, the federate of R1 died",
        "federate, STOP, 8 s, heard nothing from the federate of R1 within 8 s",
        "helics_broker, KILL, 60 s, broker"
    })
    void aPartThatDiesOrSticksEndsTheRun(String word, String signal, String timeout, String cause) throws Exception {
        CompletableFuture<Finished> run =
                CompletableFuture.supplyAsync(() -> Outside.attemptQuietly(folder, Cli.command(longRun(timeout))));
        Outside.await(() -> Files.exists(folder.resolve("out")));
        List<ProcessHandle> parts = ProcessHandle.current().descendants().toList();
        assertOnlyLoopbackListens(parts);
        ProcessHandle victim = parts.stream()
                .filter(each -> Outside.commandLine(each).contains(word + "\0"))
                .findFirst()
                .orElseThrow();
        Outside.run(folder, "sh", "-c", "kill -" + signal + " " + victim.pid());
        run.get(2, TimeUnit.MINUTES).exits(3, cause);
        assertThat(Cli.summary(folder.resolve("out/incomplete")).get("complete").asBoolean())
                .isFalse();
        Outside.await(
                () -> parts.stream().allMatch(each -> Outside.commandLine(each).isEmpty()));
    }

    private void assertOnlyLoopbackListens(List<ProcessHandle> parts) throws Exception {
        Outside.require(Outside.onPath("ss"), "iproute2");
        assertThat(Outside.run(folder, "ss", "-Hltnp")
                        .lines()
                        .filter(line -> parts.stream().anyMatch(each -> line.contains("pid=" + each.pid() + ","))))
                .isNotEmpty()
                .allMatch(line -> line.contains(" 127.0.0.1:"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anInterruptedOrKilledParentLeavesNothing(boolean outright, @TempDir Path temporary) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(Cli.command(longRun("60 s")));
        builder.environment().put("TMPDIR", temporary.toString());
        Outside.assertKillLeavesNothing(builder, temporary, "federate", outright);
    }

    @Test
    void aPortInUseIsNamed() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            Cli.run(
                            "run",
                            Repository.WINDING_FAULT,
                            "--link",
                            "helics",
                            "--port",
                            taken.getLocalPort(),
                            "--out",
                            folder)
                    .exits(3, taken.getLocalPort() + ": the port is in use");
        }
    }

    @Test
    void theFederatesRunOnTwoHosts() throws Exception {
        Outside.require(Outside.onPath("ip"), "iproute2");
        assumeTrue(
                Outside.attempt(folder, Map.of(), "unshare", "--user", "--map-root-user", "--net", "true")
                                .exit()
                        == 0,
                "network namespaces are not allowed");
        Path study = Repository.WINDING_FAULT;
        List<Object> words = new ArrayList<>(List.of(
                Repository.ROOT.resolve("scripts/two-hosts"),
                Installation.find().orElseThrow().broker(),
                study,
                "far"));
        words.addAll(Cli.command());
        Outside.run(folder, words.toArray());
        Cli.run("run", study, "--out", folder.resolve("near")).exits(0);
        assertThat(folder.resolve("far/summary.json")).hasSameBinaryContentAs(folder.resolve("near/summary.json"));
    }

    @Test
    void helicsRunRunsAnExportedFederation() throws Exception {
        Path out = folder.resolve("a federation");
        Cli.run(
                        "export",
                        "helics",
                        Repository.example("parallel-transformers"),
                        "--out",
                        out,
                        "--set",
                        "helics.inputs=blocks")
                .exits(0);
        Federations.helicsRun(out).exits(0);
        assertThat(Cli.summary(out.resolve("results")).at("/expectations/met").asBoolean())
                .isTrue();
    }

    @Test
    void theReadyConfigurationsAreCurrent() throws IOException {
        Path kept = Repository.ROOT.resolve("cosim-config/helics");
        Path target = Boolean.getBoolean("relayloop.regenerate") ? kept : folder;
        Cli.run("export", "helics", Repository.WINDING_FAULT, "--out", target, "--command", "../../relayloop")
                .exits(0);
        for (String name : Cli.fileNames(target)) {
            assertThat(kept.resolve(name)).hasSameTextualContentAs(target.resolve(name));
        }
    }
}
