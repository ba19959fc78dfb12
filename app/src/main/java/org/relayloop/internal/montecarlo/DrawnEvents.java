package org.relayloop.internal.montecarlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relayloop.internal.document.JsonText;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Value;

/** What one family does to a drawn plant. */
final class DrawnEvents {
    private static final List<String> PHASES = List.of("A", "B", "C");

    final List<String> events = new ArrayList<>();
    final Map<String, String> breakers = new LinkedHashMap<>();
    final Map<String, String> loads = new LinkedHashMap<>();
    final Map<String, String> transformers = new LinkedHashMap<>();

    /** When the event begins that the relay must answer. */
    double atS;

    double lastsS = 0.4;

    /** The share of a winding's turns that is faulted, or NaN. */
    double share = Double.NaN;

    private final RandomDraws draws;
    private final DrawnPlant plant;
    private final List<String> relays;

    DrawnEvents(RandomDraws draws, DrawnPlant plant, Family family, List<String> relays) {
        this.draws = draws;
        this.plant = plant;
        this.relays = relays;
        atS = 0.08 + draws.between(0, 1 / plant.ratedHz);
        boolean dead = family == Family.INRUSH || family == Family.ONTO_A_FAULT;
        boolean fromLv = dead && plant.twoInfeeds && draws.chance(0.5);
        breakers.put("CB1", RandomDraws.keys("from", "hv", "to", "t1-hv", "closed", !dead));
        breakers.put("CB2", RandomDraws.keys("from", "t1-lv", "to", "lv", "closed", !(dead && plant.twoInfeeds)));
        transformers.put("T1", plant.transformer("t1", dead));
        // A bus needs something on it.
        loads.put("town", plant.load("lv", plant.twoInfeeds ? 0.001 : Math.max(0.001, plant.loadPu)));
        if (plant.actualHz != plant.ratedHz) {
            eachSource(0, source -> new Object[] {"frequency", plant.actualHz});
        }
        if (dead) {
            add(atS, "close", fromLv ? "CB2" : "CB1");
        }
        draw(family);
    }

    private void draw(Family family) {
        switch (family) {
            case INRUSH -> lastsS = 2;
            case SYMPATHETIC_INRUSH -> {
                transformers.put("T2", plant.transformer("t2", true));
                breakers.put("CB3", RandomDraws.keys("from", "hv", "to", "t2-hv", "closed", false));
                add(atS, "close", "CB3");
                lastsS = 2;
            }
            case RECOVERY_INRUSH -> outsideFault("hv");
            case THROUGH_FAULT -> outsideFault(plant.twoInfeeds && draws.chance(0.3) ? "hv" : "lv");
            case OVERVOLTAGE -> {
                lastsS = 1.5;
                double factor = draws.chance(0.5) ? 1.35 : draws.between(1.1, 1.35);
                eachSource(atS, source ->
                        new Object[] {"voltage", factor * (source.equals("grid") ? plant.hvSourceV : plant.lvSourceV)});
            }
            case LOAD_STEP -> {
                boolean on = draws.chance(0.6);
                breakers.put("CB3", RandomDraws.keys("from", "lv", "to", "mill", "closed", !on));
                loads.put("mill", plant.load("mill", draws.between(0.2, 1.2 - (plant.twoInfeeds ? 0 : plant.loadPu))));
                add(atS, on ? "close" : "open", "CB3");
            }
            case TAP_CHANGE -> {
                double step = draws.oneOf(List.of(-0.025, -0.0125, 0.0125, 0.025));
                IntStream.rangeClosed(1, 2)
                        .forEach(k ->
                                add(atS + 0.15 * (k - 1), "tap", "T1", "winding", "hv", "to", plant.tap + k * step));
            }
            case BLOWN_FUSE -> blowFuse();
            case GROUND_FAULT -> groundFault();
            case TURN_FAULT -> turnFault(draws.between(0.1, 0.5));
            case SMALL_TURN_FAULT -> turnFault(draws.chance(0.5) ? 0.02 : draws.between(0.02, 0.1));
            case TERMINAL_FAULT -> terminalFault();
            case ONTO_A_FAULT -> {
                anyFault();
                lastsS = 2;
            }
            case EVOLVING_FAULT -> {
                outsideFault("lv");
                atS += draws.between(0.01, 0.05);
                anyFault();
                lastsS = 2;
            }
            case FAULT_AFTER_A_FUSE -> {
                blowFuse();
                atS += draws.between(0.005, 0.08);
                anyFault();
            }
        }
    }

    private void add(double timeS, Object... pairs) {
        events.add(RandomDraws.keys(
                Stream.concat(Stream.of("at", timeS), Arrays.stream(pairs)).toArray()));
    }

    private void eachSource(double timeS, Function<String, Object[]> change) {
        for (String source : plant.twoInfeeds ? List.of("grid", "back") : List.of("grid")) {
            add(
                    timeS,
                    Stream.concat(Stream.of("source", source), Arrays.stream(change.apply(source)))
                            .toArray());
        }
    }

    private void outsideFault(String bus) {
        add(
                atS,
                "fault",
                bus,
                "phases",
                draws.oneOf(List.of("AG", "BG", "CG", "AB", "BC", "CAG", "BCG", "ABC", "ABCG")),
                "resistance",
                plant.baseOhm(bus) * draws.logBetween(1e-4, 0.2));
        add(atS + draws.between(0.06, 0.2), "clear", bus);
        lastsS = 1.5;
    }

    private void blowFuse() {
        String side = draws.oneOf(List.of("hv", "lv"));
        List<String> signals = draws.oneOf(List.of("a", "b", "c", "ab", "abc"))
                .chars()
                .mapToObj(phase -> side + ".v" + (char) phase)
                .toList();
        relays.forEach(relay ->
                add(atS, "blow-fuse", JsonText.inline(new Value.Scalar(Place.of(""), relay)), "signals", signals));
    }

    private void anyFault() {
        double pick = draws.between(0, 1);
        if (pick < 0.25) {
            terminalFault();
        } else if (pick < 0.6 && (plant.grounded("hv") || plant.grounded("lv"))) {
            groundFault();
        } else {
            turnFault(draws.logBetween(0.02, 0.5));
        }
    }

    private void groundFault() {
        share = draws.chance(0.15) ? 0.1 : draws.between(0.1, 1);
        windingFault(draws.oneOf(Stream.of("hv", "lv").filter(plant::grounded).toList()), share, "ground");
    }

    private void turnFault(double turns) {
        share = turns;
        double from = draws.between(0, 0.999 - turns);
        windingFault(draws.oneOf(List.of("hv", "lv")), from, from + turns);
    }

    private void windingFault(String side, double from, Object to) {
        add(
                atS,
                "winding-fault",
                "T1",
                "winding",
                side,
                "phase",
                draws.oneOf(PHASES),
                "from",
                from,
                "to",
                to,
                "resistance",
                plant.windingOhm(side) * draws.logBetween(1e-5, 1e-3));
    }

    /** One phase to ground draws no current where nothing else is grounded. */
    private void terminalFault() {
        String side = draws.oneOf(List.of("hv", "lv"));
        List<String> kinds = new ArrayList<>(List.of("AB", "BC", "CAG", "ABC", "ABCG"));
        if (plant.grounded(side)) {
            kinds.addAll(List.of("AG", "BG", "CG"));
        }
        add(
                atS,
                "fault",
                "t1-" + side,
                "phases",
                draws.oneOf(kinds),
                "resistance",
                plant.baseOhm(side) * draws.logBetween(1e-4, 0.2));
    }
}
