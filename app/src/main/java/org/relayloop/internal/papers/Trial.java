package org.relayloop.internal.papers;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.YamlReader;
import org.relayloop.internal.host.Host;
import org.relayloop.internal.loop.Column;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.loop.Outcome;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFile;
import org.relayloop.internal.study.StudyFormat;
import org.relayloop.relay.ElementStatus;
import org.relayloop.relay.ElementType;
import org.relayloop.relay.Relay;

/** One of the shipped examples, run in open loop, with the columns that were asked for. */
final class Trial {
    private static final StudyFormat FORMAT = new StudyFormat(ElementType.discover(Trial.class.getClassLoader()));

    final Outcome outcome;
    private final Map<String, double[]> columns = new HashMap<>();

    Trial(String example, List<String> assignments, String... kept) {
        String text = new String(Host.resource(Trial.class, "examples/" + example + ".yaml"), StandardCharsets.UTF_8);
        Study study = new StudyFile(FORMAT, Path.of(example), YamlReader.parse(text, new Place(example, 1, "")))
                .with(assignments)
                .read()
                .inOpenLoop();
        try (Loop loop = new Loop(study)) {
            int[] places = Arrays.stream(kept)
                    .mapToInt(name ->
                            loop.columns().stream().map(Column::name).toList().indexOf(name))
                    .toArray();
            double[][] values = new double[kept.length][(int) study.steps() + 1];
            outcome = loop.run(
                    kept.length == 0
                            ? null
                            : (timeNs, row) -> {
                                for (int k = 0; k < places.length; k++) {
                                    values[k][(int) (timeNs / study.scenario().stepNs())] = row[places[k]];
                                }
                            });
            IntStream.range(0, kept.length).forEach(k -> columns.put(kept[k], values[k]));
        }
    }

    /** Returns the rows of a paper's table, without its header. */
    static List<List<String>> published(String file) {
        return new String(Host.resource(Trial.class, "papers/" + file), StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .map(line -> List.of(line.split(",", -1)))
                .toList();
    }

    double[] column(String name) {
        return Objects.requireNonNull(columns.get(name), name);
    }

    /** Returns the largest size of any column that was kept. */
    double peak(String... names) {
        return Arrays.stream(names)
                .flatMapToDouble(name -> Arrays.stream(column(name)))
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    ElementStatus element(String name) {
        return outcome.relays()
                .get(0)
                .elements()
                .get(outcome.study().relays().get(0).elementNames().indexOf(name));
    }

    /** Returns the milliseconds since the first event, or NaN for never. */
    double delayMs(long timeNs) {
        return timeNs == Relay.NEVER ? Double.NaN : (timeNs - outcome.study().firstEventNs()) * 1e-6;
    }
}
