package org.relayloop.testing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.relayloop.internal.helics.Broker;
import org.relayloop.internal.helics.BrokerAccess;
import org.relayloop.internal.host.PythonTools;

/** Runs the relay federate with other people's programs, under a real broker. */
public final class Federations {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    /** Gives a federate's command line from the options of its core. */
    public interface Member extends Function<String, List<Object>> {}

    public record Ended(Cli relay, List<Finished> others) {}

    private Federations() {}

    /** A Python program that needs only HELICS, and gets its core's options last. */
    public static Member python(List<Object> words) {
        return core ->
                program(PythonTools.require("helics", "").python(), words).apply(core);
    }

    public static Member program(Path program, List<Object> words) {
        return core -> Stream.of(List.<Object>of(program), words, List.<Object>of(core))
                .flatMap(List::stream)
                .toList();
    }

    /** Runs an exported federation with HELICS's own runner. */
    public static Finished helicsRun(Path folder) throws IOException, InterruptedException {
        Tools.requireWheel("helics");
        Path programs = PythonTools.require("helics", "").python().getParent();
        return Outside.attempt(
                folder,
                Map.of("PATH", programs + File.pathSeparator + System.getenv("PATH")),
                programs.resolve("helics"),
                "run",
                "--path",
                folder.resolve("runner.json"));
    }

    public static Ended run(Path folder, Path study, List<Object> options, List<Member> others) {
        Tools.requireWheel("helics");
        try (Broker broker = new Broker("zmq", others.size() + 1, 0, PATIENCE)) {
            List<CompletableFuture<Finished>> running = new ArrayList<>();
            for (Member other : others) {
                List<Object> words =
                        other.apply(broker.access(running.size(), PATIENCE).coreOptions());
                running.add(CompletableFuture.supplyAsync(
                        () -> Outside.attemptQuietly(folder, words), task -> new Thread(task).start()));
            }
            BrokerAccess access = broker.access(others.size(), PATIENCE);
            Cli relay = Cli.run(Stream.concat(
                            Stream.of("federate", "relay", study, "--broker", access.broker(), "--port", access.port()),
                            options.stream())
                    .toArray());
            return new Ended(
                    relay, running.stream().map(CompletableFuture::join).toList());
        }
    }
}
