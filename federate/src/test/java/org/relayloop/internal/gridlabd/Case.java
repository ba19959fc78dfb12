package org.relayloop.internal.gridlabd;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relayloop.internal.host.PythonTools;
import org.relayloop.internal.link.DirectPort;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.plant.Plant;
import org.relayloop.internal.plant.PlantListener;
import org.relayloop.internal.study.Study;
import org.relayloop.testing.Outside;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;
import org.relayloop.testing.Tools;
import org.relayloop.testing.Waves;

/**
 * A small model with its study, in a folder of their own.
 *
 * <pre>
 * f-base, a feeder:        head ── line ── town (6 MW of constant power)
 * g-base, a whole plant:   src ── hv ─sw_hv─ t_hv ─xf─ t_lv ─sw_lv─ lv ── town (24 + 7j ohm)
 * </pre>
 */
final class Case {
    static final String NOON = "2020-07-01 12:00:00";

    /** The load doubles at 13:00. */
    static final String SCHEDULE = "schedule sh { * 0-12 * * * 1; * 13-23 * * * 2; }\n";

    private static final Duration PATIENCE = Duration.ofMinutes(2);

    final Path folder;
    private final String name;
    private String model;

    Case(Path folder, String name) throws IOException {
        this.folder = Files.createDirectories(folder.resolve("user"));
        this.name = name;
        model = Files.readString(Tools.source("resources/gridlabd/" + name + ".glm"));
        file(name + ".yaml", Files.readString(Tools.source("resources/gridlabd/" + name + ".yaml")));
    }

    static String battery(double powerW) {
        return """
                module generators;
                object meter { name pcc; parent town; phases ABCN; nominal_voltage 7200; }
                object inverter { name inv; parent pcc; phases ABC; inverter_type FOUR_QUADRANT; four_quadrant_control_mode CONSTANT_PQ; generator_status ONLINE; rated_power 4000000; inverter_efficiency 1; P_Out POWER; Q_Out 0; }
                object battery { name bat; parent inv; use_internal_battery_model TRUE; battery_type LI_ION; battery_capacity 1e8; state_of_charge 0.9; round_trip_efficiency 1; }
                """.replace("POWER", String.valueOf(powerW));
    }

    Case with(String more) {
        model += more + "\n";
        return this;
    }

    Case replacing(String regex, String text) {
        assertThat(model).containsPattern(regex);
        model = model.replaceAll(regex, text);
        return this;
    }

    Case file(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
        return this;
    }

    Loop loop(String... assignments) throws IOException {
        file(name + ".glm", model);
        Study study = Repository.FORMAT.read(folder.resolve(name + ".yaml"), List.of(assignments));
        return new Loop(study, listener -> plant(study, listener), () -> DirectPort.link(study));
    }

    static Plant plant(Study study, PlantListener listener) {
        return study.surroundings().feeders().isEmpty()
                ? new PhasorPlant(study, PATIENCE, listener)
                : new FedPlant(study, PATIENCE, listener);
    }

    /** Runs the study, which must leave the folder as it was. */
    Simulation run(String... assignments) throws IOException {
        file(name + ".glm", model);
        Map<Path, String> before = contents();
        Simulation simulation = Simulation.of(loop(assignments));
        assertThat(contents()).isEqualTo(before);
        return simulation;
    }

    Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path path : all.toList()) {
                contents.put(path, Files.isDirectory(path) ? "" : Files.readString(path));
            }
        }
        return contents;
    }

    /** Returns values from GridLAB-D's own run() up to a time. A word with an equals sign sets a property first. */
    List<Phasor> alone(String until, List<String> words) throws IOException, InterruptedException {
        file(name + ".glm", model);
        List<Object> command = new ArrayList<>(List.of(
                PythonTools.require("gridlabd", "GridLAB-D").python(),
                Tools.source("python/run_alone.py"),
                name + ".glm",
                until));
        command.addAll(words);
        return Outside.run(folder, command.toArray())
                .lines()
                .filter(line -> line.startsWith("value "))
                .map(line -> line.split(" "))
                .map(parts -> new Phasor(Double.parseDouble(parts[1]), Double.parseDouble(parts[2])))
                .toList();
    }

    /** Returns the RMS phasor over the cycle up to a time. */
    static Phasor phasor(Waves waves, String signal, double endS) {
        double[] polar = waves.phasor(signal, 60, endS);
        return Phasor.polar(polar[0], Math.toRadians(polar[1]));
    }

    /** Returns the mean power out of the transformer over the three cycles up to a time. */
    static double deliveredW(Waves waves, double endS) {
        return -IntStream.range(waves.indexAt(endS - 0.05), waves.indexAt(endS))
                .mapToDouble(k -> Stream.of("a", "b", "c")
                        .mapToDouble(phase -> waves.get("R1.lv.v" + phase)[k] * waves.get("R1.lv.i" + phase)[k])
                        .sum())
                .average()
                .orElseThrow();
    }

    static List<String> timeline(Simulation simulation) {
        return simulation.outcome().timeline().stream()
                .map(moment -> moment.text())
                .toList();
    }
}
