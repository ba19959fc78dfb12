package org.relayloop.internal.replay;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relayloop.internal.formats.Recordings;
import org.relayloop.internal.recording.Reading;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFile;
import org.relayloop.internal.study.StudyFormat;
import org.relayloop.relay.ElementType;
import org.relayloop.relay.Relay;

/** Writes records of a 40 MVA, 110/22 kV YNyn0 transformer at 50 Hz from closed forms, and replays them. */
final class Bay {
    static final double HV_PEAK_A = Math.sqrt(2.0 / 3) * 40e6 / 110e3;
    static final double LV_PEAK_A = 5 * HV_PEAK_A;
    static final double HV_PEAK_V = Math.sqrt(2.0 / 3) * 110e3;
    static final double EVENT_S = 0.1;
    static final String CTS = "relays.R1.cts={hv: {ratio: 300:1}, lv: {ratio: 1500:1}}";

    private static final StudyFormat FORMAT = new StudyFormat(ElementType.discover(Bay.class.getClassLoader()));
    private static final String STUDY = """
            frequency: 50 Hz
            transformers:
              T1: {rating: 40 MVA, vector-group: YNyn0, hv: {voltage: 110 kV}, lv: {voltage: 22 kV}}
            relays:
              R1: {protects: T1}
            """;
    private static final int RATE_HZ = 1000;
    private static final int ROWS = 220;

    /** What a replay gave. The inputs are the relay's at the record's end. */
    record Result(long tripNs, List<String> warnings, List<String> notes, List<String> elements, List<Double> inputs) {
        boolean trips() {
            return tripNs != Relay.NEVER;
        }
    }

    private final Path folder;
    private final Map<String, DoubleUnaryOperator> channels = new LinkedHashMap<>();

    /** Begins with a load that passes through. */
    Bay(Path folder, double loadPu) {
        this.folder = folder;
        for (int phase = 0; phase < 3; phase++) {
            add("hv.i" + letter(phase), sine(loadPu * HV_PEAK_A, -120 * phase));
        }
        for (int phase = 0; phase < 3; phase++) {
            add("lv.i" + letter(phase), sine(-loadPu * LV_PEAK_A, -120 * phase));
        }
    }

    static char letter(int phase) {
        return "abc".charAt(phase % 3);
    }

    static DoubleUnaryOperator sine(double peak, double degrees) {
        return timeS -> peak * Math.sin(100 * Math.PI * timeS + Math.toRadians(degrees));
    }

    static DoubleUnaryOperator afterEvent(DoubleUnaryOperator wave) {
        return timeS -> timeS < EVENT_S ? 0 : wave.applyAsDouble(timeS);
    }

    Bay add(String name, DoubleUnaryOperator wave) {
        channels.merge(name, wave, (one, other) -> timeS -> one.applyAsDouble(timeS) + other.applyAsDouble(timeS));
        return this;
    }

    /** Changes the values of the channels whose names match a pattern. */
    Bay change(String pattern, DoubleUnaryOperator change) {
        channels.replaceAll((name, wave) -> name.matches(pattern) ? wave.andThen(change) : wave);
        return this;
    }

    Bay times(String pattern, double factor) {
        return change(pattern, value -> factor * value);
    }

    /** Makes every wave run faster. */
    Bay quickened(double factor) {
        channels.replaceAll((name, wave) -> wave.compose(timeS -> factor * timeS));
        return this;
    }

    Bay secondary() {
        return times("hv.i[abc]", 1.0 / 300).times("lv.i[abc]", 1.0 / 1500);
    }

    Bay internalFault(double sizePu) {
        return add("hv.ia", afterEvent(sine(sizePu * HV_PEAK_A, 0)));
    }

    /** Adds an earth fault beyond the LV side, and the HV neutral's current as a CT of some gain shows it. */
    Bay externalEarthFault(double neutralGain) {
        return add("hv.ia", afterEvent(sine(3 * HV_PEAK_A, 0)))
                .add("lv.ia", afterEvent(sine(-3 * LV_PEAK_A, 0)))
                .add("hv.in", afterEvent(sine(-neutralGain * 3 * HV_PEAK_A, 0)));
    }

    /** The classic shape: the caps of a sinusoid, one way, in two phases. */
    Bay inrush(double peakPu) {
        DoubleUnaryOperator caps =
                timeS -> 2 * peakPu * HV_PEAK_A * Math.max(0, -Math.cos(100 * Math.PI * timeS) - 0.5);
        return add("hv.ia", afterEvent(caps))
                .add("hv.ib", afterEvent(timeS -> -0.6 * caps.applyAsDouble(timeS + 0.003)));
    }

    /** Adds a current that lags the load by 80 degrees and enters on the HV side only. */
    Bay exciting(double sizePu, double fromS) {
        for (int phase = 0; phase < 3; phase++) {
            DoubleUnaryOperator wave = sine(sizePu * HV_PEAK_A, -80 - 120 * phase);
            add("hv.i" + letter(phase), timeS -> timeS < fromS ? 0 : wave.applyAsDouble(timeS));
        }
        return this;
    }

    Bay voltages(double sizePu) {
        IntStream.range(0, 3).forEach(phase -> add("hv.v" + letter(phase), sine(sizePu * HV_PEAK_V, -120 * phase)));
        return this;
    }

    /** Adds those of vab, vbc and vca that have a name. */
    Bay lineVoltages(double sizePu, String... names) {
        for (int line = 0; line < 3; line++) {
            if (!names[line].isEmpty()) {
                add(names[line], sine(sizePu * Math.sqrt(3) * HV_PEAK_V, 30 - 120 * line));
            }
        }
        return this;
    }

    private List<String> rows(String timeOfRow) {
        return IntStream.range(0, ROWS)
                .mapToObj(row -> (timeOfRow.isEmpty() ? String.valueOf((double) row / RATE_HZ) : row + 1 + timeOfRow)
                        + channels.values().stream()
                                .map(wave -> "," + wave.applyAsDouble((double) row / RATE_HZ))
                                .collect(Collectors.joining()))
                .toList();
    }

    Path csv() {
        return write("r.csv", "time," + String.join(",", channels.keySet()) + "\n" + String.join("\n", rows("")));
    }

    /** Takes what ends each channel's line, which is nothing in 1991, and the numbers of the channels. */
    Path comtrade(String ending, int... numbers) {
        List<String> lines = new ArrayList<>(List.of("S,R", channels.size() + "," + channels.size() + "A,0D"));
        for (String name : channels.keySet()) {
            int index = lines.size() - 2;
            lines.add((numbers.length > 0 ? numbers[index] : index + 1) + "," + name + ",,,"
                    + (name.contains(".v") ? "V" : "A") + ",1,0,0,-1e9,1e9" + ending);
        }
        lines.addAll(List.of("50", "1", RATE_HZ + "," + ROWS, "1/1/2020,0:0:0", "1/1/2020,0:0:0", "ASCII"));
        write("r.dat", String.join("\n", rows(",")));
        return write("r.cfg", String.join("\n", lines));
    }

    private Path write(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Result replay(String... changes) {
        return replay(csv(), changes);
    }

    Result replay(Path record, String... changes) {
        StudyFile file = StudyFile.open(FORMAT, write("study.yaml", STUDY)).with(List.of(changes));
        Replay replay = Replay.of(file, Recordings.open(record, Reading.AS_WRITTEN));
        Study study = replay.study();
        Relay relay = new Relay(study.relays().get(0).settings());
        double[] inputs = new double[14];
        try (RecordPlant plant = replay.plant()) {
            for (long step = 0; step <= study.steps(); step++, plant.step()) {
                plant.measure(0, inputs);
                relay.step(step * study.scenario().stepNs(), inputs);
            }
        }
        return new Result(
                relay.tripNs(),
                study.warnings(),
                replay.notes(),
                study.relays().get(0).elementNames(),
                Arrays.stream(inputs).boxed().toList());
    }
}
