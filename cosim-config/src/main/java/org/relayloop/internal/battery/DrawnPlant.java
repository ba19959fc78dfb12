package org.relayloop.internal.battery;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A transformer bay drawn at random, with the instruments and the nameplate that its relays get. */
final class DrawnPlant {
    private static final List<String> GROUPS = List.of(
            "YNd1", "YNd11", "YNd1", "YNd11", "YNd5", "Dyn11", "Dyn1", "Dyn11", "Dyn5", "YNyn0", "YNyn0", "Yd11",
            "Dd0");

    // Flux and current in rated peaks. The old core is on its knee at rated voltage.
    private static final double[][] OLD_CORE = {{0.75, 0.0069}, {0.9, 0.0274}, {0.96, 0.0617}, {1.0015, 0.137}};
    private static final double[][] MODERN_CORE = {{1, 0.0021}, {1.1, 0.0051}, {1.184, 0.0274}, {1.229, 0.137}};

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
    private final Dice dice;
    private final double hvV;
    private final double lvV;
    private final double sourcePu;
    private final double powerFactor;
    private final double toldImpedance;

    DrawnPlant(Dice dice, boolean needsGroundedStar) {
        this.dice = dice;
        ratedHz = dice.chance(0.5) ? 50 : 60;
        actualHz = ratedHz + (dice.chance(0.3) ? dice.oneOf(List.of(-2.0, 2.0, dice.between(-2, 2))) : 0);
        ratingVa = dice.logBetween(10e6, 500e6);
        hvV = ratingVa < 60e6 ? 110e3 : ratingVa < 200e6 ? 220e3 : 400e3;
        lvV = hvV * dice.oneOf(List.of(0.1, 0.2, 0.3));
        group = dice.oneOf(GROUPS.stream()
                .filter(code -> !needsGroundedStar || code.matches(".*[Nn].*"))
                .toList());
        impedance = dice.between(0.08, 0.18);
        toldImpedance = impedance * (dice.chance(0.5) ? 1 : dice.oneOf(List.of(0.9, 1.1)));
        oldCore = dice.chance(0.5);
        twoInfeeds = dice.chance(0.4);
        tap = dice.chance(0.5) ? 0 : dice.between(-0.1, 0.1);
        loadPu = dice.chance(0.15) ? 0 : dice.between(0, 1);
        powerFactor = dice.between(0.8, 1);
        sourcePu = dice.logBetween(0.005, 0.2);
        double voltagePu = dice.between(0.95, 1.05);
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
        double angleRad = dice.between(-Math.PI, Math.PI);
        String grid = "grid: " + source("hv", hvSourceV, angleRad, sourcePu);
        double backPu = dice.logBetween(0.02, 0.3);
        double lagRad = Integer.parseInt(group.replaceAll("[A-Za-z]", "")) * Math.PI / 6
                + (dice.chance(0.8) ? 1 : -1) * loadPu * (sourcePu + impedance + backPu);
        return "{" + grid + (twoInfeeds ? ", back: " + source("lv", lvSourceV, angleRad - lagRad, backPu) : "") + "}";
    }

    private String source(String bus, double voltageV, double angleRad, double impedancePu) {
        return Dice.keys(
                "bus",
                bus,
                "voltage",
                voltageV,
                "angle",
                Dice.rounded(angleRad) + " rad",
                "short-circuit-power",
                ratingVa / impedancePu,
                "x-over-r",
                dice.between(5, 30),
                "connection",
                "grounded-star");
    }

    /** It must not earth a side that has no earth of its own. */
    String load(String bus, double sharePu) {
        return Dice.keys(
                "bus",
                bus,
                "voltage",
                lvV,
                "power",
                sharePu * powerFactor * ratingVa,
                "power-factor",
                powerFactor,
                "connection",
                grounded("lv") ? "grounded-star" : "delta");
    }

    /** Returns a transformer whose terminals are buses with a prefix. */
    String transformer(String prefix, boolean remanent) {
        double windingV = Math.sqrt(windingOhm("hv") * ratingVa / 3);
        double fluxVs = Math.sqrt(2) * windingV / (2 * Math.PI * ratedHz);
        double currentA = Math.sqrt(2) * ratingVa / (3 * windingV);
        List<List<Double>> curve = new ArrayList<>();
        for (double[] point : oldCore ? OLD_CORE : MODERN_CORE) {
            curve.add(List.of(Dice.rounded(point[0] * fluxVs), Dice.rounded(point[1] * currentA)));
        }
        List<Double> knee = curve.get(curve.size() - 1);
        curve.add(List.of(
                Dice.rounded(knee.get(0) + fluxVs), Dice.rounded(knee.get(1) + currentA / dice.between(0.1, 0.3))));
        List<Double> remanence = Stream.generate(() ->
                        !remanent ? 0.0 : dice.chance(0.3) ? dice.oneOf(List.of(-0.8, 0.8)) : dice.between(-0.8, 0.8))
                .limit(3)
                .toList();
        return Dice.keys(
                "rating",
                ratingVa,
                "vector-group",
                group,
                "impedance",
                impedance,
                "hv-leakage-share",
                dice.between(0.1, 0.9),
                "load-loss",
                ratingVa * impedance / dice.between(20, 70),
                "hv",
                Dice.keys("bus", prefix + "-hv", "voltage", hvV, "tap", tap),
                "lv",
                Dice.keys("bus", prefix + "-lv", "voltage", lvV),
                "core",
                Dice.keys("curve", curve, "remanence", remanence));
    }

    /** The relay is told neither the split of the leakage nor the tap. */
    String nameplate() {
        return Dice.keys("impedance", toldImpedance, "hv-leakage-share", 0.5, "hv", "{tap: 0}");
    }

    String currentTransformers() {
        List<Object> pairs = new ArrayList<>();
        for (String side : List.of("hv", "lv")) {
            double ratedA = ratingVa / Math.sqrt(3) / (side.equals("hv") ? hvV : lvV);
            double limit = dice.chance(0.4) ? 15 : dice.logBetween(15, 150);
            for (String input : List.of(".ia", ".ib", ".ic", ".in")) {
                pairs.addAll(List.of(
                        side + input,
                        Dice.keys(
                                "primary",
                                ratedA,
                                "burden",
                                2.0,
                                "saturation-voltage",
                                limit * 5 * 2,
                                "remanence",
                                dice.between(-0.6, 0.6))));
            }
        }
        return Dice.keys(pairs.toArray());
    }
}
