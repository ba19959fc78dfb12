package org.relayloop.internal.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.montecarlo.Battery;
import org.relayloop.internal.montecarlo.Family;
import org.relayloop.internal.montecarlo.Protections;
import org.relayloop.internal.results.TextTable;
import org.relayloop.internal.study.Study;

/** Sums up the battery for each relay, and for each element that only observes. */
public final class BatteryScore {
    private static final double SMALLEST_TURNS = 0.02;

    private static final class Tally {
        int cases;
        int falseTrips;
        int misses;
        int withinOneCycle;
        int smallest;
        int smallestInTime;
        double leastShare = Double.NaN;
        final List<Double> largeFaultsMs = new ArrayList<>();
    }

    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private final Map<String, Family> families =
            Arrays.stream(Family.values()).collect(Collectors.toMap(Family::words, family -> family));

    private BatteryScore() {}

    public static String of(Table table, Study study) throws IOException {
        BatteryScore score = new BatteryScore();
        Protections.of(study.relays()).forEach(name -> score.tallies.put(name, new Tally()));
        table.read(row -> score.tallies.forEach((name, tally) -> score.add(row, row.get(name + ".trip"), tally)));
        return new TextTable(
                        "The battery",
                        List.of(
                                "Protection",
                                "Cases",
                                "False trips",
                                "Misses",
                                "Median, ms",
                                "In a cycle, %",
                                "2 % of turns in 3 cycles, %",
                                "Smallest turn fault, %"),
                        score.tallies.entrySet().stream()
                                .map(entry -> row(entry.getKey(), entry.getValue()))
                                .toList())
                .text();
    }

    private void add(Map<String, String> row, @Nullable String trip, Tally tally) {
        if (trip == null) {
            return;
        }
        Family family = Objects.requireNonNull(families.get(row.get(Battery.FAMILY)));
        double delayS =
                trip.isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(trip) - number(row, Battery.START);
        double cycles = delayS * number(row, Battery.FREQUENCY);
        tally.cases++;
        if (family.mustTrip() ? delayS < 0 : !trip.isEmpty()) {
            tally.falseTrips++;
            return;
        }
        tally.misses += family.mustTrip() && trip.isEmpty() ? 1 : 0;
        if (family == Family.GROUND_FAULT || family == Family.TURN_FAULT) {
            tally.largeFaultsMs.add(1e3 * delayS);
            tally.withinOneCycle += cycles <= 1 ? 1 : 0;
        }
        if (family == Family.SMALL_TURN_FAULT && number(row, Battery.SHARE) == SMALLEST_TURNS) {
            tally.smallest++;
            tally.smallestInTime += cycles <= 3 ? 1 : 0;
        }
        if ((family == Family.SMALL_TURN_FAULT || family == Family.TURN_FAULT)
                && !trip.isEmpty()
                && !(tally.leastShare < number(row, Battery.SHARE))) {
            tally.leastShare = number(row, Battery.SHARE);
        }
    }

    private static double number(Map<String, String> row, String name) {
        return Double.parseDouble(Objects.requireNonNull(row.get(name)));
    }

    private static List<String> row(String name, Tally tally) {
        List<Double> sortedMs = tally.largeFaultsMs.stream().sorted().toList();
        double medianMs =
                sortedMs.isEmpty() || sortedMs.get(sortedMs.size() / 2).isInfinite()
                        ? Double.NaN
                        : sortedMs.get(sortedMs.size() / 2);
        return List.of(
                name,
                String.valueOf(tally.cases),
                String.valueOf(tally.falseTrips),
                String.valueOf(tally.misses),
                TextTable.number(medianMs, 1),
                TextTable.number(100.0 * tally.withinOneCycle / sortedMs.size(), 1),
                TextTable.number(100.0 * tally.smallestInTime / tally.smallest, 1),
                TextTable.number(100 * tally.leastShare, 1));
    }
}
