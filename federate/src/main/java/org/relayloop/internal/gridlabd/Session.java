package org.relayloop.internal.gridlabd;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.relayloop.internal.helics.Broker;
import org.relayloop.internal.helics.Config;
import org.relayloop.internal.helics.Federate;
import org.relayloop.internal.helics.Input;
import org.relayloop.internal.helics.Publication;
import org.relayloop.internal.host.Child;
import org.relayloop.internal.host.Host;
import org.relayloop.internal.host.PythonTools;
import org.relayloop.internal.host.ScratchFolder;
import org.relayloop.internal.host.SimulatorException;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.study.GlmReference;

/** One GridLAB-D model, running in its Python federate under a broker of our own. */
public final class Session implements AutoCloseable {
    private static final String PEER = "GridLAB-D";

    /** A property of an object. */
    public record Property(String object, String name) {}

    /** The values asked for, and the least voltage of any node over its nominal one. */
    public record Solution(List<Phasor> values, double lowestPu) {}

    private final String title;
    private final Deque<Runnable> closers = new ArrayDeque<>();
    private final Child child;
    private final Federate federate;
    private final Publication requests;
    private final Input replies;
    private long exchanges;

    /** @param additions more objects, in GridLAB-D's language, after those of the user's model if there is one */
    public Session(Optional<GlmReference> model, String additions, Duration patience) {
        title = "GridLAB-D"
                + model.map(glm -> ", on " + glm.file().getFileName() + ",").orElse("");
        PythonTools.Found tool = PythonTools.require("gridlabd", "GridLAB-D");
        try {
            ScratchFolder folder = ScratchFolder.temporary();
            closers.push(folder::close);
            Broker broker = new Broker("zmq", 2, 0, patience.plusSeconds(60));
            closers.push(broker::close);
            Config config = Config.of("gridlabd", "zmq", 1, true)
                    .subscribe("request", "string", "")
                    .publish("reply", "string", "");
            Host.writeAll(
                    folder.path(),
                    Map.of(
                            "federate.py", Host.resource(Session.class, "python/gridlabd_federate.py"),
                            "config.json",
                                    config.text(broker.access(1, patience.plusSeconds(60))
                                                    .coreOptions())
                                            .getBytes(StandardCharsets.UTF_8),
                            "relayloop-model.glm", wrap(model, additions).getBytes(StandardCharsets.UTF_8)));
            // Recorders write into the working folder, and the model's own includes are found through GLPATH.
            ProcessBuilder builder = PythonTools.command(
                            tool.python(), "federate.py", "relayloop-model.glm", "config.json")
                    .directory(folder.path().toFile());
            model.ifPresent(glm -> builder.environment()
                    .merge(
                            "GLPATH",
                            String.valueOf(glm.file().getParent()),
                            (old, own) -> own + File.pathSeparator + old));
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

    /** The Python API misreads polar values, and a model's own stop time would end the exchanges. */
    private static String wrap(Optional<GlmReference> model, String additions) {
        return model.map(glm -> "#include \"" + glm.file().toString().replace('\\', '/') + "\"\n")
                        .orElse("") + additions + """

                #set complex_output_format=RECT
                #set complex_format=%+.12lg%+.12lg%c
                #set double_format=%+.12lg
                #set stoptime=2037-01-01 00:00:00
                #set profiler=0
                """;
    }

    private JsonNode ask(ObjectNode request) {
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

    /** Returns the model's nodes and links, as its federate describes them. */
    JsonNode survey() {
        return ask(JsonNodeFactory.instance.objectNode().put("survey", true));
    }

    /** Writes some properties, solves, and reads others. GridLAB-D's own clock goes on by two seconds. */
    public Solution solve(Map<Property, String> changes, List<Property> wanted) {
        ObjectNode request = JsonNodeFactory.instance.objectNode();
        ArrayNode set = request.putArray("set");
        changes.forEach((property, value) ->
                set.addArray().add(property.object()).add(property.name()).add(value));
        ArrayNode read = request.putArray("read");
        wanted.forEach(property -> read.addArray().add(property.object()).add(property.name()));
        JsonNode reply = ask(request);
        List<Phasor> values = new ArrayList<>();
        reply.get("values")
                .forEach(value -> values.add(
                        new Phasor(value.get(0).asDouble(), value.get(1).asDouble())));
        return new Solution(values, reply.get("lowest").asDouble());
    }

    long exchanges() {
        return exchanges;
    }

    static List<Property> threePhases(String object, String stem) {
        return Stream.of("A", "B", "C")
                .map(phase -> new Property(object, stem + phase))
                .toList();
    }

    @Override
    public void close() {
        while (!closers.isEmpty()) {
            closers.pop().run();
        }
    }
}
