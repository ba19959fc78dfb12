package org.relayloop.internal.montecarlo;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A transformer bay drawn at random, with the instruments and the nameplate that its relays get. */
final class DrawnPlant {
    private static final List<String> GROUPS = List.of(
            "YNd1", "YNd11", "YNd1", "YNd11", "YNd5", "Dyn11", "Dyn1", "Dyn11", "Dyn5", "YNyn0", "YNyn0", "Yd11",
            "Dd0");

    final double ratedHz;
    final double actualHz;
    final double ratingVa;
    final String group;
    final double impedance;
    final boolean oldCore;
    final boolean twoInfeeds;
    final double tap;
    final double loadPu;
    final double hvSourceV;
    final double lvSourceV;
    private final RandomDraws draws;
    private final double hvV;
    private final double lvV;
    private final double sourcePu;
    private final double powerFactor;
    private final double toldImpedance;

    DrawnPlant(RandomDraws draws, boolean needsGroundedStar) {
        this.draws = draws;
        ratedHz = draws.chance(0.5) ? 50 : 60;
        actualHz = ratedHz + (draws.chance(0.3) ? draws.oneOf(List.of(-2.0, 2.0, draws.between(-2, 2))) : 0);
        ratingVa = draws.logBetween(10e6, 500e6);
        hvV = ratingVa < 60e6 ? 110e3 : ratingVa < 200e6 ? 220e3 : 400e3;
        lvV = hvV * draws.oneOf(List.of(0.1, 0.2, 0.3));
        group = draws.oneOf(GROUPS.stream()
                .filter(code -> !needsGroundedStar || code.matches(".*[Nn].*"))
                .toList());
        impedance = draws.between(0.08, 0.18);
        toldImpedance = impedance * (draws.chance(0.5) ? 1 : draws.oneOf(List.of(0.9, 1.1)));
        oldCore = draws.chance(0.5);
        twoInfeeds = draws.chance(0.4);
        tap = draws.chance(0.5) ? 0 : draws.between(-0.1, 0.1);
        loadPu = draws.chance(0.15) ? 0 : draws.between(0, 1);
        powerFactor = draws.between(0.8, 1);
        sourcePu = draws.logBetween(0.005, 0.2);
        double voltagePu = draws.between(0.95, 1.05);
        hvSourceV = hvV * (1 + tap) * voltagePu;
        lvSourceV = lvV * voltagePu;
    }

    boolean grounded(String side) {
        return group.contains(side.equals("hv") ? "YN" : "yn");
    }

    /** Returns the base impedance of a side's bus. */
    double baseOhm(String side) {
        return Math.pow(side.equals("hv") ? hvV : lvV, 2) / ratingVa;
    }

    /** Returns that of one of its windings. */
    double windingOhm(String side) {
        return baseOhm(side) * (group.contains(side.equals("hv") ? "D" : "d") ? 3 : 1);
    }

    String sources() {
        double angleRad = draws.between(-Math.PI, Math.PI);
        String grid = "grid: " + source("hv", hvSourceV, angleRad, sourcePu);
        double backPu = draws.logBetween(0.02, 0.3);
        double lagRad = Integer.parseInt(group.replaceAll("[A-Za-z]", "")) * Math.PI / 6
                + (draws.chance(0.8) ? 1 : -1) * loadPu * (sourcePu + impedance + backPu);
        return "{" + grid + (twoInfeeds ? ", back: " + source("lv", lvSourceV, angleRad - lagRad, backPu) : "") + "}";
    }

    private String source(String bus, double voltageV, double angleRad, double impedancePu) {
        return RandomDraws.keys(
                "bus",
                bus,
                "voltage",
                voltageV,
                "angle",
                RandomDraws.rounded(angleRad) + " rad",
                "short-circuit-power",
                ratingVa / impedancePu,
                "x-over-r",
                draws.between(5, 30),
                "connection",
                "grounded-star");
    }

    /** It must not earth a side that has no earth of its own. */
    String load(String bus, double sharePu) {
        return RandomDraws.keys(
                "bus",
                bus,
                "voltage",
                lvV,
                "power",
                RandomDraws.rounded(sharePu * powerFactor * ratingVa) + " W",
                "power-factor",
                powerFactor,
                "connection",
                grounded("lv") ? "grounded-star" : "delta");
    }

    /** Returns a transformer whose terminals are buses with a prefix. */
    String transformer(String prefix, boolean remanent) {
        double windingV = Math.sqrt(windingOhm("hv") * ratingVa / 3);
        List<List<Double>> curve = DrawnCores.curve(oldCore, windingV, ratingVa, ratedHz, draws.between(0.1, 0.3));
        List<Double> remanence = Stream.generate(() -> remanent ? DrawnCores.remanence(draws) : 0.0)
                .limit(3)
                .toList();
        return RandomDraws.keys(
                "rating",
                ratingVa,
                "vector-group",
                group,
                "impedance",
                impedance,
                "hv-leakage-share",
                draws.between(0.1, 0.9),
                "load-loss",
                ratingVa * impedance / draws.between(20, 70),
                "hv",
                RandomDraws.keys("bus", prefix + "-hv", "voltage", hvV, "tap", tap),
                "lv",
                RandomDraws.keys("bus", prefix + "-lv", "voltage", lvV),
                "core",
                RandomDraws.keys("curve", curve, "remanence", remanence, "type", "bank"));
    }

    /** The relay is told neither the split of the leakage nor the tap. */
    String nameplate() {
        return RandomDraws.keys("impedance", toldImpedance, "hv-leakage-share", 0.5, "hv", "{tap: 0}");
    }

    String currentTransformers() {
        List<Object> pairs = new ArrayList<>();
        for (String side : List.of("hv", "lv")) {
            double ratedA = ratingVa / Math.sqrt(3) / (side.equals("hv") ? hvV : lvV);
            double limit = draws.chance(0.4) ? 15 : draws.logBetween(15, 150);
            for (String input : List.of(".ia", ".ib", ".ic", ".in")) {
                pairs.addAll(List.of(
                        side + input,
                        RandomDraws.keys(
                                "primary",
                                ratedA,
                                "burden",
                                2.0,
                                "saturation-voltage",
                                limit * 5 * 2,
                                "remanence",
                                draws.between(-0.6, 0.6))));
            }
        }
        return RandomDraws.keys(pairs.toArray());
    }
}
