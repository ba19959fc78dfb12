package org.relayloop.internal.montecarlo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.relayloop.internal.montecarlo.DrawnUnit.Side;

/** The CTs, the VTs and the card that every relay of a drawn station gets. */
final class DrawnInstruments {
    private static final double SECONDARY_A = 5;
    private static final double BURDEN_OHM = 2;

    // The limits at rated current of classes 5P and 10P, and of a VT's class 3P at a third of them.
    private static final double RATIO_ERROR_5P = 0.01;
    private static final double RATIO_ERROR_10P = 0.03;
    private static final double PHASE_ERROR_RAD = Math.toRadians(1);
    private static final double VT_RATIO_ERROR = 0.01;
    private static final double VT_PHASE_ERROR_RAD = Math.toRadians(2.0 / 3);

    /** The sides that have VTs. */
    final List<Side> withVts = new ArrayList<>();

    /** The line currents' inputs. */
    final List<String> currents = new ArrayList<>();

    /** The inputs that are not wired. */
    final List<String> missing = new ArrayList<>();

    final Map<String, Object> card = new LinkedHashMap<>();

    private final Map<String, Map<String, Object>> points = new LinkedHashMap<>();
    private final Map<String, Object> cts = new LinkedHashMap<>();
    private final Map<String, Object> vts = new LinkedHashMap<>();
    private final Map<String, Map<String, Object>> channels = new LinkedHashMap<>();
    private final List<String> breakers = new ArrayList<>();
    private final RandomDraws draws;
    private final Station station;
    private final DrawnUnit unit;
    private final double ratioErrorLimit;

    DrawnInstruments(RandomDraws draws, Station station) {
        this.draws = draws;
        this.station = station;
        unit = station.unit;
        ratioErrorLimit = draws.chance(0.3) ? RATIO_ERROR_10P : RATIO_ERROR_5P;
        for (Side side : unit.sides) {
            if (side.equals(unit.hv) && station.has(Trait.TWO_CT_SETS)) {
                addBusCts("bay", Station.breaker(side));
                addBusCts("tie", Station.TIE_BREAKER);
            } else {
                addCts(side.name(), side, Station.breaker(side), ratedA(side) * draws.between(1, 1.6), limitA(side));
            }
        }
        addNeutralCts();
        addVts();
        card.put("gain-spread", 0.005);
        card.put("noise", draws.between(0.0005, 0.002));
        if (station.has(Trait.ADC_OFFSET)) {
            currents.forEach(input -> setOnChannel(input, "offset", draws.between(-0.005, 0.005)));
        }
    }

    private static double ratedA(Side side) {
        return side.ratingVa() / (Math.sqrt(3) * side.voltageV());
    }

    /** Returns the symmetrical current at which a side's CTs saturate. */
    private double limitA(Side side) {
        return ratedA(side) * (draws.chance(0.4) ? 15 : draws.logBetween(15, 150));
    }

    /** The CTs of a ring or a breaker and a half are chosen for the bus's load and fault current, not the unit's. */
    private void addBusCts(String point, String breaker) {
        double faultA = ratedA(unit.hv) / station.gridPu;
        addCts(
                point,
                unit.hv,
                breaker,
                ratedA(unit.hv) * draws.between(3, 6),
                Math.max(limitA(unit.hv), faultA * draws.logBetween(1.5, 6)));
    }

    private void addCts(String point, Side side, String breaker, double primaryA, double limitA) {
        point(point, side).put("currents", breaker);
        breakers.add(breaker);
        Map<String, Object> core = core(primaryA, limitA);
        cts.put(point, core);
        for (String phase : List.of("a", "b", "c")) {
            currents.add(point + ".i" + phase);
            cts.put(point + ".i" + phase, ownValues());
        }
    }

    private Map<String, Object> point(String name, Side side) {
        return points.computeIfAbsent(name, unused -> new LinkedHashMap<>(Map.of("side", side.name())));
    }

    private Map<String, Object> core(double primaryA, double limitA) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("primary", primaryA);
        keys.put("burden", BURDEN_OHM);
        keys.put("saturation-voltage", limitA / primaryA * SECONDARY_A * BURDEN_OHM);
        keys.put("exponent", draws.between(15, 30));
        if (draws.chance(0.25)) {
            keys.put("inductance", draws.between(0, 0.5) * BURDEN_OHM / (2 * Math.PI * unit.ratedHz));
        }
        return keys;
    }

    private Map<String, Object> ownValues() {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("remanence", draws.between(-0.6, 0.6));
        if (station.has(Trait.CT_ERRORS)) {
            keys.put("ratio-error", error(ratioErrorLimit));
            keys.put("phase-error", RandomDraws.rounded(error(PHASE_ERROR_RAD)) + " rad");
        }
        return keys;
    }

    /** Returns an error that is often at its limit. */
    private double error(double limit) {
        return draws.chance(0.3) ? draws.oneOf(List.of(-limit, limit)) : draws.between(-limit, limit);
    }

    /** A neutral's CT behind a resistor is chosen for that resistor's current. */
    private void addNeutralCts() {
        double resistorA = unit.resistorPu * unit.baseA(unit.secondary);
        for (Side side : unit.sides) {
            if (station.behindResistor(side)) {
                boolean own = station.has(Trait.NEUTRAL_RESISTOR);
                if (!own) {
                    point("earth", side).put("neutral", Station.EARTHING);
                }
                addNeutralCt(own ? side.name() : "earth", resistorA, resistorA * draws.logBetween(10, 40));
            } else if (side.letters().endsWith("n")) {
                addNeutralCt(side.name(), ratedA(side), limitA(side));
            }
        }
    }

    private void addNeutralCt(String point, double primaryA, double limitA) {
        Map<String, Object> keys = core(primaryA, limitA);
        keys.putAll(ownValues());
        cts.put(point + ".in", keys);
    }

    private void addVts() {
        if (station.has(Trait.VTS_ON_ONE_SIDE)) {
            withVts.add(draws.chance(0.5) ? unit.hv : unit.secondary);
        } else if (!station.has(Trait.NO_VTS)) {
            withVts.addAll(unit.sides);
        }
        for (Side side : unit.sides) {
            String point = side.equals(unit.hv) && station.has(Trait.TWO_CT_SETS) ? "bay" : side.name();
            if (!withVts.contains(side)) {
                List.of(".va", ".vb", ".vc").forEach(input -> missing.add(side.name() + input));
                continue;
            }
            point(point, side).put("voltages", station.has(Trait.BUS_VTS) ? side.name() : side.terminal());
            if (side.equals(unit.hv) && station.has(Trait.CVTS)) {
                vts.put(point, RandomDraws.keys("type", "capacitive", "burden", draws.logBetween(100, 400)));
            }
            if (!side.equals(unit.hv) && station.has(Trait.LINE_TO_LINE_VTS)) {
                missing.add(side.name() + ".v0");
            }
            for (String input : station.has(Trait.CT_ERRORS) ? List.of(".va", ".vb", ".vc") : List.<String>of()) {
                String phaseError = RandomDraws.rounded(error(VT_PHASE_ERROR_RAD)) + " rad";
                vts.put(
                        point + input,
                        RandomDraws.keys("ratio-error", error(VT_RATIO_ERROR), "phase-error", phaseError));
            }
        }
    }

    void setOnChannel(String input, String key, double value) {
        channels.computeIfAbsent(input, unused -> new LinkedHashMap<>()).put(key, value);
        card.put("channels", channels);
    }

    /** Returns the text of each of a relay's keys that says how it is wired. */
    Map<String, String> wiring() {
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put("protects", Station.UNIT);
        texts.put("trips", (station.has(Trait.BREAKER_CONTACTS) ? breakers : List.of()).toString());
        texts.put("points", Draft.text(points));
        texts.put("cts", Draft.text(cts));
        texts.put("vts", Draft.text(vts));
        texts.put("nameplate", unit.nameplate());
        return texts;
    }
}
