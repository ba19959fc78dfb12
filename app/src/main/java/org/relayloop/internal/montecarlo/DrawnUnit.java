package org.relayloop.internal.montecarlo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The design of a station's transformers: the protected one, and any sister of it. */
final class DrawnUnit {
    /** Each is as common as it is listed often. */
    private static final List<String> GROUPS = List.of(
            "YNd1", "YNd1", "YNd11", "YNd11", "YNd5", "Dyn11", "Dyn11", "Dyn1", "Dyn5", "YNyn0", "YNyn0+d", "YNyn0d1",
            "Yd11", "Dd0", "Dzn0");

    private static final List<String> AUTO_GROUPS = List.of("YNa0d11", "YNa0d1", "YNa0+d", "YNa0");

    private static final double MOST_REMANENCE = 0.8;

    /** A zigzag's zero-sequence impedance, over the unit's impedance. */
    private static final double ZIGZAG_ZERO_SHARE = 0.1;

    /** A tertiary's share of the rating. */
    private static final double TERTIARY_SHARE = 1.0 / 3;

    /**
     * One side.
     *
     * @param letters its part of the vector group, in lower case
     */
    record Side(String name, String letters, double voltageV, double ratingVa) {
        boolean delta() {
            return letters.equals("d");
        }

        boolean hasNeutral() {
            return letters.endsWith("n") || letters.equals("a");
        }

        /** Returns the bus between its winding and its breaker. */
        String terminal() {
            return "t1-" + name;
        }
    }

    final double ratedHz;
    final double ratingVa;
    final String group;
    final double impedance;
    final double tap;
    final double xOverR;
    final List<Side> sides = new ArrayList<>();
    final Side hv;

    /** The side that carries the load: MV where there is a tertiary, and else LV. */
    final Side secondary;

    /** The secondary's clock number. */
    final int clock;

    /** What a bolted ground fault draws through a neutral resistor, where the station has one. */
    final double resistorPu;

    private final RandomDraws draws;
    private final Set<Trait> traits;
    private final double hvToTertiary;
    private final double secondaryToTertiary;
    private final double hvLeakageShare;
    private final double saturatedPu;

    DrawnUnit(RandomDraws draws, Set<Trait> traits) {
        this.draws = draws;
        this.traits = traits;
        boolean auto = traits.contains(Trait.AUTOTRANSFORMER);
        ratedHz = draws.chance(0.5) ? 50 : 60;
        ratingVa = auto ? draws.logBetween(100e6, 1000e6) : draws.logBetween(10e6, 500e6);
        group = draws.oneOf(
                auto ? AUTO_GROUPS : GROUPS.stream().filter(this::fits).toList());
        String[] parts = group.replace("+d", "").split("(?<=[A-Z])(?=[a-z])|(?<=[0-9])(?=[a-z])", -1);
        double hvV = ratingVa < 60e6 ? 110e3 : ratingVa < 200e6 ? 220e3 : 400e3;
        hv = new Side("hv", parts[0].equals("D") ? "d" : parts[0].equals("Y") ? "y" : "yn", hvV, ratingVa);
        secondary = new Side(
                parts.length > 2 ? "mv" : "lv",
                parts[1].replaceAll("[0-9]", ""),
                hvV * draws.oneOf(auto ? List.of(0.33, 0.5, 0.55) : List.of(0.1, 0.2, 0.3)),
                ratingVa);
        clock = Integer.parseInt(parts[1].replaceAll("[a-z]", ""));
        sides.addAll(List.of(hv, secondary));
        if (parts.length > 2) {
            sides.add(new Side("lv", "d", 0.075 * hvV, TERTIARY_SHARE * ratingVa));
        }
        impedance = draws.between(0.08, 0.18);
        // The secondary lies between the HV winding and the tertiary, so its arm of the star is near zero.
        hvToTertiary = impedance * draws.between(1.8, 3.5);
        secondaryToTertiary = hvToTertiary - impedance * draws.between(0.9, 1.1);
        hvLeakageShare = draws.between(0.1, 0.9);
        xOverR = draws.between(20, 70);
        saturatedPu = draws.between(0.1, 0.3);
        tap = draws.chance(0.5) ? 0 : draws.between(-0.1, 0.1);
        resistorPu = draws.logBetween(0.15, 1);
    }

    private boolean fits(String code) {
        return (!traits.contains(Trait.EARTHED_HV) || code.startsWith("YN"))
                && (!traits.contains(Trait.NEUTRAL_RESISTOR) || code.matches("D[yz]n.*"))
                && (!traits.contains(Trait.EARTHING_TRANSFORMER) || code.matches("[A-Z]+d.*"));
    }

    /** Returns a side's base impedance, on the unit's rating. */
    double baseOhm(Side side) {
        return side.voltageV() * side.voltageV() / ratingVa;
    }

    /** Returns a side's line current at the unit's rating. */
    double baseA(Side side) {
        return ratingVa / (Math.sqrt(3) * side.voltageV());
    }

    double resistorOhm() {
        return baseOhm(secondary) / resistorPu;
    }

    /** Adds a unit of this design, with each side on the bus that has its name after a prefix. */
    void addTo(Draft draft, String name, String busPrefix, boolean dead) {
        draft.part("transformers", name, "rating", ratingVa, "vector-group", group, "x-over-r", xOverR);
        impedances(1).forEach((key, value) -> draft.part("transformers", name, key, value));
        if (secondary.letters().equals("zn")) {
            draft.part("transformers", name, "zero-sequence-impedance", ZIGZAG_ZERO_SHARE * impedance);
        }
        if (twoWindings()) {
            draft.part("transformers", name, "hv-leakage-share", hvLeakageShare);
        }
        for (Side side : sides) {
            Map<String, Object> keys = new LinkedHashMap<>();
            keys.put("bus", busPrefix + side.name());
            keys.put("voltage", side.voltageV());
            if (side.equals(hv)) {
                keys.put("tap", tap);
            } else if (!side.equals(secondary)) {
                keys.put("rating", side.ratingVa());
            } else if (traits.contains(Trait.NEUTRAL_RESISTOR)) {
                keys.put("neutral-resistance", resistorOhm());
            }
            draft.part("transformers", name, side.name(), keys);
        }
        draft.part("transformers", name, "core", core(dead));
    }

    private boolean twoWindings() {
        return sides.size() == 2 && !group.endsWith("+d");
    }

    private Map<String, Object> impedances(double factor) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put(sides.size() == 2 ? "impedance" : "impedance-hv-mv", factor * impedance);
        if (sides.size() == 3) {
            keys.put("impedance", factor * hvToTertiary);
            keys.put("impedance-mv-lv", factor * secondaryToTertiary);
        } else if (group.endsWith("+d")) {
            keys.put("impedance-hv-tertiary", factor * hvToTertiary);
            keys.put("impedance-lv-tertiary", factor * secondaryToTertiary);
        }
        return keys;
    }

    private Map<String, Object> core(boolean dead) {
        boolean threeLimbs = traits.contains(Trait.THREE_LIMBS);
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("curve", curve(traits.contains(Trait.OLD_CORE), saturatedPu));
        keys.put("type", threeLimbs ? "three-limb" : "bank");
        if (threeLimbs) {
            keys.put("zero-sequence-impedance", draws.between(0.5, 2));
        }
        if (traits.contains(Trait.HYSTERESIS)) {
            keys.put("hysteresis", draws.between(0.3, 0.7));
        }
        if (dead) {
            keys.put("remanence", remanence(threeLimbs || group.endsWith("+d") || draws.chance(0.5)));
        }
        return keys;
    }

    private List<List<Double>> curve(boolean old, double slopePu) {
        return DrawnCores.curve(old, hv.voltageV() / (hv.delta() ? 1 : Math.sqrt(3)), ratingVa, ratedHz, slopePu);
    }

    private List<Double> remanence(boolean sumsToZero) {
        List<Double> legs =
                Stream.generate(() -> DrawnCores.remanence(draws)).limit(3).toList();
        if (!sumsToZero) {
            return legs;
        }
        double mean = (legs.get(0) + legs.get(1) + legs.get(2)) / 3;
        double largest =
                legs.stream().mapToDouble(leg -> Math.abs(leg - mean)).max().orElseThrow();
        return legs.stream()
                .map(leg -> RandomDraws.rounded((leg - mean) * MOST_REMANENCE / Math.max(largest, MOST_REMANENCE)))
                .toList();
    }

    /** The relay is told neither the split of the leakage nor the tap, and half the time an impedance 10 % off. */
    String nameplate() {
        Map<String, Object> keys = impedances(draws.chance(0.5) ? 1 : draws.oneOf(List.of(0.9, 1.1)));
        if (twoWindings()) {
            keys.put("hv-leakage-share", 0.5);
        }
        keys.put("hv", "{tap: 0}");
        if (traits.contains(Trait.CORE_NOT_TOLD)) {
            keys.put("core", Map.of("curve", curve(false, impedance)));
        }
        return Draft.text(keys);
    }
}
