package org.relayloop.internal.helics;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.TextFiles;

/** A federate's HELICS configuration, as the JSON that any HELICS program reads. */
public final class Config {
    public static final long ANSWER_LAG_NS = 2;

    private final ObjectNode json;

    private Config(ObjectNode json) {
        this.json = json;
    }

    /**
     * Begins a configuration.
     *
     * @param answers whether it runs the least time behind the others, and so sees what they publish for the same step.
     *     HELICS's own flag for that may be set on only one federate.
     */
    public static Config of(String name, String core, double periodS, boolean answers) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("name", name)
                .put("core_type", core)
                .put("period", periodS)
                .put("uninterruptible", true)
                .put("offset", answers && periodS > 0 ? ANSWER_LAG_NS / 1e9 : 0)
                .put("terminate_on_error", true)
                .put("log_level", "no_print");
        return new Config(json);
    }

    public static Config read(Path file) {
        try {
            if (new ObjectMapper().readTree(TextFiles.read(file, 1 << 22)) instanceof ObjectNode json) {
                return new Config(json);
            }
            throw Place.of(file.toString())
                    .error("this is no federate configuration: start from what 'relayloop export helics' writes");
        } catch (JsonProcessingException e) {
            throw new Place(
                            file.toString(),
                            e.getLocation() == null ? 0 : e.getLocation().getLineNr(),
                            "")
                    .error("broken JSON: " + e.getOriginalMessage());
        }
    }

    /** Every subscription is optional to HELICS, because {@link Federate#require} can say more of one that is missing. */
    public Config subscribe(String key, String type, String unit) {
        add("subscriptions", key, type, unit).put("connection_optional", true);
        return this;
    }

    public Config publish(String key, String type, String unit) {
        add("publications", key, type, unit).put("global", true);
        return this;
    }

    public Config endpoint(String name) {
        json.withArrayProperty("endpoints").addObject().put("name", name).put("global", true);
        return this;
    }

    /** Adds HELICS's own filter that delays all that an endpoint sends. */
    public Config delay(String endpoint, long delayNs) {
        filter(endpoint, "delay").put("name", "delay").put("value", delayNs + "ns");
        return this;
    }

    /** Adds HELICS's own filter that drops all that an endpoint sends. */
    public Config drop(String endpoint) {
        filter(endpoint, "random_drop").put("name", "prob").put("value", 1.0);
        return this;
    }

    /** Returns the filter's one property, to be filled in. */
    private ObjectNode filter(String endpoint, String operation) {
        ObjectNode filter = json.withArrayProperty("filters").addObject();
        filter.put("name", endpoint + "/" + operation).put("operation", operation);
        filter.putArray("source_targets").add(endpoint);
        return filter.putObject("properties");
    }

    /** Returns it with subscriptions that take each value as it is published. HELICS converts the units of doubles alone. */
    public Config unconverted() {
        ObjectNode plain = json.deepCopy();
        for (JsonNode subscription : plain.path("subscriptions")) {
            if (subscription instanceof ObjectNode own) {
                own.remove(List.of("type", "unit", "units"));
            }
        }
        return new Config(plain);
    }

    /** Tells whether it has the endpoints' filters of another. It may have more. */
    public boolean hasFiltersOf(Config other) {
        List<JsonNode> own = json.path("filters").valueStream().toList();
        return other.json.path("filters").valueStream().allMatch(own::contains);
    }

    private ObjectNode add(String list, String key, String type, String unit) {
        ObjectNode entry =
                json.withArrayProperty(list).addObject().put("key", key).put("type", type);
        return unit.isEmpty() ? entry : entry.put("unit", unit);
    }

    public String name() {
        return json.path("name").asText();
    }

    /** Returns the text, with more options for its core. */
    public String text(String coreOptions) {
        ObjectNode whole = json.deepCopy();
        if (!coreOptions.isEmpty()) {
            // Federates of one process share a core unless it has a name, and would then share a broker too.
            whole.put("core_name", json.path("core_name").asText("core-" + UUID.randomUUID()));
            whole.put("core_init_string", (json.path("core_init_string").asText() + " " + coreOptions).strip());
        }
        return whole.toPrettyString().replace("\r", "") + "\n";
    }
}
