package org.relayloop.internal.distribution;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.study.DropOut;
import org.relayloop.relay.Relay;

/** Times how long each inverter has been beyond its limits. */
final class DropOutTimers {
    private record Stage(String inverter, String reason, double voltagePu, long delayNs) {}

    private final DropOut study;
    private Map<Stage, Long> dueNs = Map.of();

    DropOutTimers(DropOut study) {
        this.study = study;
    }

    /** Starts and stops the timers by a new solution. */
    void watch(long timeNs, List<Generator> running, Phasor[] voltagesV) {
        Map<Stage, Long> next = new HashMap<>();
        for (Generator generator : running) {
            Snapshot.Generator data = generator.data;
            if (data.kind() == Snapshot.Kind.MACHINE) {
                continue;
            }
            double[] legsPu = generator.legsPu(voltagesV);
            for (DropOut.Limit limit :
                    study.undervoltage().orElse(own(data.undervoltage(), DropOut.USUAL_UNDERVOLTAGE))) {
                if (Arrays.stream(legsPu).anyMatch(pu -> pu < limit.voltagePu())) {
                    run(next, stage(data, "undervoltage", limit), timeNs);
                }
            }
            for (DropOut.Limit limit : study.overvoltage().orElse(own(data.overvoltage(), DropOut.USUAL_OVERVOLTAGE))) {
                if (Arrays.stream(legsPu).anyMatch(pu -> pu > limit.voltagePu())) {
                    run(next, stage(data, "overvoltage", limit), timeNs);
                }
            }
            if (generator.unsupplied()) {
                run(next, new Stage(data.name(), "islanding", 0, study.islandingNs()), timeNs);
            }
        }
        dueNs = next;
    }

    private static List<DropOut.Limit> own(List<DropOut.Limit> limits, List<DropOut.Limit> usual) {
        return limits.isEmpty() ? usual : limits;
    }

    private static Stage stage(Snapshot.Generator data, String reason, DropOut.Limit limit) {
        return new Stage(data.name(), reason, limit.voltagePu(), Math.round(limit.timeS() * 1e9));
    }

    private void run(Map<Stage, Long> timers, Stage stage, long timeNs) {
        timers.put(stage, dueNs.getOrDefault(stage, timeNs + stage.delayNs));
    }

    long nextNs() {
        return dueNs.values().stream().mapToLong(due -> due).min().orElse(Relay.NEVER);
    }

    /** Returns the inverters whose time has run out, each with its first reason. */
    Map<String, String> expired(long timeNs) {
        return dueNs.entrySet().stream()
                .filter(timer -> timer.getValue() <= timeNs)
                .sorted(Map.Entry.<Stage, Long>comparingByValue()
                        .thenComparing(Map.Entry.comparingByKey(
                                Comparator.comparing(Stage::inverter).thenComparing(Stage::reason))))
                .map(Map.Entry::getKey)
                .collect(Collectors.toMap(Stage::inverter, Stage::reason, (first, later) -> first, LinkedHashMap::new));
    }
}
