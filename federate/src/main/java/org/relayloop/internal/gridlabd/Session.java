package org.relayloop.internal.gridlabd;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import org.relayloop.internal.helics.Broker;
import org.relayloop.internal.helics.Config;
import org.relayloop.internal.helics.Federate;
import org.relayloop.internal.helics.Input;
import org.relayloop.internal.helics.Publication;
import org.relayloop.internal.host.Child;
import org.relayloop.internal.host.PythonTools;
import org.relayloop.internal.host.SimulatorException;

/** One GridLAB-D model, running in its Python federate under a broker of our own. */
final class Session implements AutoCloseable {
    private static final String PEER = "GridLAB-D";
    private static final String MODEL_FILE = "relayloop-model.glm";

    private final String title;
    private final Deque<Runnable> closers = new ArrayDeque<>();
    private final Duration patience;
    private final Child child;
    private final Federate federate;
    private final Publication requests;
    private final Input replies;
    private long exchanges;

    /** @param text the model, in GridLAB-D's language */
    Session(ModelFolder folder, String text, Duration patience) {
        title = "GridLAB-D"
                + folder.model.map(glm -> ", on " + glm.getFileName() + ",").orElse("");
        this.patience = patience;
        PythonTools.Found tool = PythonTools.require("gridlabd", "GridLAB-D");
        try {
            Broker broker = new Broker("zmq", 2, 0, patience.plusSeconds(60));
            closers.push(broker::close);
            Config config = Config.of("gridlabd", "zmq", 1, true)
                    .subscribe("request", "string", "")
                    .publish("reply", "string", "");
            Path configFile = Files.writeString(
                    folder.script("config.json"),
                    config.text(broker.access(1, patience.plusSeconds(60)).coreOptions()));
            Files.writeString(folder.working().resolve(MODEL_FILE), text);
            ProcessBuilder builder = PythonTools.command(
                            tool.python(),
                            folder.script(ModelFolder.MAIN_SCRIPT).toString(),
                            MODEL_FILE,
                            configFile.toString())
                    .directory(folder.working().toFile());
            // An include whose name is only known as the model loads has no copy.
            folder.model.ifPresent(glm -> builder.environment()
                    .merge("GLPATH", String.valueOf(glm.getParent()), (old, own) -> own + File.pathSeparator + old));
            child = new Child(title, builder);
            federate = join(broker, child, patience);
            requests = federate.publication("request");
            replies = federate.input("reply");
            federate.execute(PEER);
        } catch (IOException | RuntimeException e) {
            close();
            throw e instanceof RuntimeException own
                    ? own
                    : new SimulatorException("GridLAB-D's files cannot be written: " + e, e);
        }
    }

    private Federate join(Broker broker, Child child, Duration patience) {
        closers.push(child::close);
        Federate joined = new Federate(
                Config.of("RelayLoop", "zmq", 1, false)
                        .publish("request", "string", "")
                        .subscribe("reply", "string", ""),
                broker.access(0, patience),
                () -> {
                    if (!child.alive()) {
                        throw child.failure("died");
                    }
                    broker.check();
                });
        // Its only peer is ended by us, and needs no word of why.
        closers.push(() -> {
            joined.finish();
            joined.close();
        });
        return joined;
    }

    /** Begins a request. The federate's script lists the actions. */
    static ObjectNode request(String action) {
        return JsonNodeFactory.instance.objectNode().put("do", action);
    }

    JsonNode ask(ObjectNode request) {
        requests.publish(request.toString());
        federate.advanceTo(++exchanges * 1_000_000_000L, PEER);
        if (!replies.updated()) {
            child.endsWithin(Duration.ofSeconds(2));
            throw child.failure("left without an answer");
        }
        try {
            JsonNode reply = new ObjectMapper().readTree(replies.text());
            if (reply.has("error")) {
                throw child.failure(reply.get("error").asText().replaceAll("\\p{Cc}+", " "));
            }
            return reply;
        } catch (JsonProcessingException e) {
            throw new SimulatorException(title + " gave an answer that is no JSON: " + e.getOriginalMessage(), e);
        }
    }

    /** Lets GridLAB-D end by itself, so that its files are whole. */
    void end() {
        // The last to be set up is our federate, whose leaving ends the other's loop.
        closers.pop().run();
        if (!child.endsWithin(patience)) {
            throw child.silence(patience);
        }
    }

    @Override
    public void close() {
        while (!closers.isEmpty()) {
            closers.pop().run();
        }
    }
}
