package org.relayloop.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Released;
import org.relayloop.testing.Repository;

/** The released studies still read, and give the verdicts and the names that they gave. */
class StudiesTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** A summary's times are rounded to a nanosecond. */
    private static final double ROUNDING_S = 2e-9;

    @TempDir
    private Path folder;

    static Stream<String> summarised() throws IOException {
        return Cli.fileNames(Released.file("summaries")).stream()
                .map(name -> name.replace(".json", ""))
                .filter(name -> !name.equals("plugin"));
    }

    @ParameterizedTest
    @MethodSource("summarised")
    void aStudyGivesItsVerdictsWithEveryKeyAndColumn(String name) throws IOException {
        assertSameResults(
                name,
                Released.study(name),
                Repository.FORMAT.read(Released.study(name), List.of()).relays());
    }

    @Test
    void aPluginCompiledAgainstTheReleaseGivesItsVerdicts() throws IOException {
        Path study = Released.study("plugin/study");
        List<RelayPlan> withoutPlugin = Repository.FORMAT
                .read(study, List.of("relays.R1.elements.neutral-overcurrent=null", "expect=null"))
                .relays();
        assertSameResults("plugin", study, withoutPlugin);
    }

    private void assertSameResults(String name, Path study, List<RelayPlan> relays) throws IOException {
        Cli.run(
                        "run",
                        study,
                        "--plugins",
                        Released.file("java/plugin.jar"),
                        "--outputs",
                        "summary,csv",
                        "--out",
                        folder)
                .exits(0);
        JsonNode then =
                JSON.readTree(Released.file("summaries/" + name + ".json").toFile());
        JsonNode now = Cli.summary(folder);
        assertThat(summaryKeys(now, "")).containsAll(summaryKeys(then, ""));
        assertThat(Released.columns(folder.resolve("waveforms.csv")))
                .containsAll(Released.columns(Released.file("columns/" + name + ".csv")));
        assertThat(now.at("/expectations/met")).isEqualTo(then.at("/expectations/met"));
        assertThat(relays).hasSize(then.get("relays").size());
        for (RelayPlan relay : relays) {
            double sampleS = 1 / relay.settings().card().rateHz();
            String place = "/relays/" + relay.name();
            assertSameTime(then, now, place + "/trip", sampleS);
            then.at(place + "/elements")
                    .fieldNames()
                    .forEachRemaining(
                            element -> assertSameTime(then, now, place + "/elements/" + element + "/trip", sampleS));
        }
    }

    private static void assertSameTime(JsonNode then, JsonNode now, String place, double sampleS) {
        assertThat(now.at(place).getNodeType())
                .as(place)
                .isEqualTo(then.at(place).getNodeType());
        assertThat(now.at(place).asDouble())
                .as(place)
                .isCloseTo(then.at(place).asDouble(), within(sampleS + ROUNDING_S));
    }

    private static Set<String> summaryKeys(JsonNode node, String place) {
        Set<String> keys = new TreeSet<>(Set.of(place));
        node.properties().forEach(field -> keys.addAll(summaryKeys(field.getValue(), place + "/" + field.getKey())));
        if (node.isArray()) {
            node.forEach(item -> keys.addAll(item.isValueNode() ? Set.of() : summaryKeys(item, place + "/N")));
        }
        return keys;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "feeders/ieee13",
                "helics/relay",
                "what-if/battery",
                "what-if/card",
                "what-if/closing-angle",
                "what-if/rocopa-calibration",
                "what-if/stuck-breaker",
                "what-if/winding-coverage"
            })
    void aStudyThatNeedsAToolOrASweepStillReads(String name) {
        assertThat(Cli.run("check", Released.study(name)).exits(0).out()).contains("is a valid study");
    }

    @Test
    void everyKeyAndEveryWordOfAChoiceIsStillTaken() throws IOException {
        Set<String> then;
        try (InputStream in = new GZIPInputStream(Files.newInputStream(Released.file("study.schema.json.gz")))) {
            then = studyKeys(JSON.readTree(in), "");
        }
        assertThat(then).contains(".relays.NAME.card.bits", ".events.N.winding-fault.phase=A");
        then.removeAll(studyKeys(JSON.readTree(Cli.run("schema").exits(0).out()), ""));
        assertThat(then).as("the keys and words that have gone").isEmpty();
    }

    /** Each kind of event has keys of its own, under the name of its first. */
    private static Set<String> studyKeys(JsonNode schema, String place) {
        Set<String> keys = new TreeSet<>(Set.of(place));
        schema.path("enum").forEach(word -> keys.add(place + "=" + word.asText()));
        schema.path("properties")
                .properties()
                .forEach(key -> keys.addAll(studyKeys(key.getValue(), place + "." + key.getKey())));
        if (schema.path("additionalProperties").isObject()) {
            keys.addAll(studyKeys(schema.get("additionalProperties"), place + ".NAME"));
        }
        if (schema.has("items")) {
            keys.addAll(studyKeys(schema.get("items"), place + ".N"));
        }
        schema.path("anyOf").forEach(form -> keys.addAll(studyKeys(form, place)));
        schema.path("oneOf")
                .forEach(kind -> keys.addAll(
                        studyKeys(kind, place + "." + kind.at("/required/0").asText())));
        return keys;
    }
}
