package org.relayloop.internal.federate;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.relayloop.internal.helics.Config;
import org.relayloop.internal.link.BinaryInputs;
import org.relayloop.internal.link.RelayStatus;
import org.relayloop.internal.study.HelicsSettings;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.study.Study;

/** The keys that a plant and a relay exchange, and the layout of those that are no single value. */
public final class Protocol {
    /** "samples" holds the first step, the count, 1 if every step's outputs are wanted, then each step's inputs and word. */
    static final int SAMPLES_HEAD = 3;

    /** "outputs" holds the next step, then the outputs of every step or of the last. */
    static final int OUTPUTS_HEAD = 1;

    static final int MOST_STEPS_PER_BLOCK = 2000;

    /** The trip as text: the values of a GridLAB-D switch's status. */
    static final String OPEN = "OPEN";

    static final String CLOSED = "CLOSED";

    /** "changes" holds a JSON list of these. */
    record Change(long step, RelayStatus status) {}

    private Protocol() {}

    public static Config relay(Study study, RelayPlan relay) {
        HelicsSettings settings = study.surroundings().helics();
        Config config = Config.of(relay.name(), settings.core(), periodS(study), true);
        declareInputs(settings, relay, config::subscribe);
        declareOutputs(settings, relay, config::publish);
        config.publish(settings.key(relay, "switch-status"), "string", "");
        settings.tripMessage(relay).ifPresent(message -> {
            String sender = settings.key(relay, "trip-message");
            config.endpoint(sender);
            if (message.lost()) {
                config.drop(sender);
            } else if (message.delayNs() > 0) {
                config.delay(sender, message.delayNs());
            }
        });
        return config;
    }

    public static Config plant(Study study) {
        HelicsSettings settings = study.surroundings().helics();
        Config config = Config.of(plantName(study), settings.core(), periodS(study), false);
        for (RelayPlan relay : study.relays()) {
            declareInputs(settings, relay, config::publish);
            declareOutputs(settings, relay, config::subscribe);
        }
        settings.tripMessages().values().stream()
                .flatMap(message -> message.to().stream())
                .distinct()
                .forEach(config::endpoint);
        return config;
    }

    /** HELICS rounds a jump of many periods up to the next one at times, so blocks have no period. */
    private static double periodS(Study study) {
        return study.surroundings().helics().inputs() == HelicsSettings.Inputs.BLOCKS
                ? 0
                : study.scenario().stepNs() / 1e9;
    }

    private static String plantName(Study study) {
        return Stream.iterate("plant", name -> name + "_")
                .filter(name ->
                        study.relays().stream().noneMatch(relay -> relay.name().equals(name)))
                .findFirst()
                .orElseThrow();
    }

    private interface Declarer {
        void declare(String key, String type, String unit);
    }

    private static void declareInputs(HelicsSettings settings, RelayPlan relay, Declarer declarer) {
        if (settings.inputs() == HelicsSettings.Inputs.BLOCKS) {
            declarer.declare(settings.key(relay, "samples"), "vector", "");
            return;
        }
        String type = settings.inputs() == HelicsSettings.Inputs.PHASORS ? "complex" : "double";
        relay.settings()
                .nameplate()
                .inputs()
                .forEach(input -> declarer.declare(
                        settings.key(relay, input.name()), type, input.unit().symbol()));
        binaryInputs(relay).keySet().forEach(name -> declarer.declare(settings.key(relay, name), "boolean", ""));
        declarer.declare(settings.key(relay, "step"), "double", "");
    }

    private static void declareOutputs(HelicsSettings settings, RelayPlan relay, Declarer declarer) {
        declarer.declare(settings.key(relay, "trip"), "boolean", "");
        declarer.declare(settings.key(relay, "block"), "boolean", "");
        declarer.declare(settings.key(relay, "outputs"), "vector", "");
        declarer.declare(settings.key(relay, "changes"), "string", "");
    }

    /** Returns each binary input's name with its bit. */
    static Map<String, Long> binaryInputs(RelayPlan relay) {
        Map<String, Long> bits = new LinkedHashMap<>();
        bits.put("external-block", BinaryInputs.BLOCK);
        bits.put("reset", BinaryInputs.RESET);
        for (int breaker = 0; breaker < relay.settings().breakers(); breaker++) {
            bits.put("breaker-closed-" + (breaker + 1), 1L << breaker);
        }
        return bits;
    }

    static String write(List<Change> changes) {
        try {
            return Json.MAPPER.writeValueAsString(changes);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    static List<Change> read(String text) throws JsonProcessingException {
        return List.of(Json.MAPPER.readValue(text, Change[].class));
    }

    private static final class Json {
        static final ObjectMapper MAPPER = new ObjectMapper();
    }
}
