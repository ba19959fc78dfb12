package org.relayloop.internal.montecarlo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.relayloop.internal.montecarlo.DrawnUnit.Side;

/**
 * A drawn station's primary plant. Each side has a bus of its own name, a breaker, and the terminal bus behind that.
 *
 * <pre>
 * grid ── hv ── CB-hv ──┬── CB-tie ── hv2 ── tie
 *                       T1
 *                       └── CB-lv ── lv ── town, back or farm
 * </pre>
 */
final class Station {
    static final String UNIT = "T1";
    static final String GRID = "grid";
    static final String BACK = "back";
    static final String FARM = "farm";
    static final String TOWN = "town";
    static final String TIE_BUS = "hv2";
    static final String TIE_BREAKER = "CB-tie";
    static final String EARTHING = "ET";

    /** The load that stands on a bus with nothing else to do. */
    private static final double LEAST_LOAD_PU = 0.001;

    /** Gives about ten steps to a period of the cable's ringing with the unit's leakage. */
    private static final double CABLE_STEP_S = 50e-6;

    final Draft draft = new Draft();
    final Set<Trait> traits;
    final DrawnUnit unit;
    final double actualHz;
    final double voltagePu;
    final double loadPu;
    final double gridPu;
    final double gridXOverR;
    final double backPu;
    final double backAngleRad;

    /** The voltage behind each Thevenin source. */
    final Map<String, Double> sourcesV = new LinkedHashMap<>();

    private final RandomDraws draws;
    private final double powerFactor;

    Station(RandomDraws draws, Set<Trait> traits) {
        this.draws = draws;
        this.traits = traits;
        unit = new DrawnUnit(draws, traits);
        actualHz =
                unit.ratedHz + (has(Trait.OFF_FREQUENCY) ? draws.oneOf(List.of(-2.0, 2.0, draws.between(-2, 2))) : 0);
        voltagePu = draws.between(0.95, 1.05);
        loadPu = has(Trait.IDLE) ? 0 : draws.chance(0.2) ? draws.between(0, 0.12) : draws.between(0, 1);
        powerFactor = draws.between(0.8, 1);
        gridPu = draws.logBetween(0.005, 0.2);
        gridXOverR = draws.between(5, 30);
        backPu = draws.logBetween(0.02, 0.3);
        double angleRad = draws.between(-Math.PI, Math.PI);
        backAngleRad = angleRad
                - (has(Trait.ACB) ? -1 : 1) * unit.clock * Math.PI / 6
                - (draws.chance(0.8) ? 1 : -1) * loadPu * (gridPu + unit.impedance + backPu);
        addSource(GRID, "hv", hvSourceV(), angleRad, gridPu, gridXOverR, true);
        addUnit();
        addSecondarySystem();
        if (has(Trait.TWO_CT_SETS)) {
            addTie(angleRad);
        }
        addPartsInZone();
        if (has(Trait.OFF_FREQUENCY)) {
            sourcesV.keySet().forEach(source -> draft.event(0, "source", source, "frequency", actualHz));
        }
    }

    boolean has(Trait trait) {
        return traits.contains(trait);
    }

    static String breaker(Side side) {
        return "CB-" + side.name();
    }

    /** Tells whether a ground fault on a side draws a short-circuit current. */
    boolean solidlyEarthed(Side side) {
        return side.equals(unit.hv) || (side.hasNeutral() && !behindResistor(side));
    }

    boolean behindResistor(Side side) {
        return side.equals(unit.secondary) && (has(Trait.NEUTRAL_RESISTOR) || has(Trait.EARTHING_TRANSFORMER));
    }

    /** Returns the impedance of the system at a main side's bus. */
    double systemPu(Side side) {
        double fromGridPu = gridPu + (side.equals(unit.hv) ? 0 : unit.impedance);
        return side.equals(unit.hv) || !has(Trait.SECOND_INFEED) ? fromGridPu : 1 / (1 / fromGridPu + 1 / backPu);
    }

    /** The tap changer holds the secondary's voltage, so the grid's goes with the tap. */
    private double hvSourceV() {
        return unit.hv.voltageV() * (1 + unit.tap) * voltagePu;
    }

    private void addSource(
            String name, String bus, double voltageV, double angleRad, double pu, double xOverR, boolean earthed) {
        sourcesV.put(name, voltageV);
        draft.part("sources", name, "bus", bus, "voltage", voltageV, "angle", RandomDraws.rounded(angleRad) + " rad");
        draft.part("sources", name, "short-circuit-power", unit.ratingVa / pu, "x-over-r", xOverR);
        draft.part("sources", name, "connection", earthed ? "grounded-star" : "star");
    }

    private void addUnit() {
        boolean dead = has(Trait.DEAD);
        unit.addTo(draft, UNIT, "t1-", dead);
        if (has(Trait.SISTER_UNIT)) {
            unit.addTo(draft, "T2", "", false);
        }
        for (Side side : unit.sides) {
            boolean liveBus = side.equals(unit.hv)
                    || has(Trait.SISTER_UNIT)
                    || (side.equals(unit.secondary) && has(Trait.SECOND_INFEED));
            // A unit is energised with its load or without it.
            boolean closed = !dead || (!liveBus && draws.chance(0.5));
            boolean fromBus = side.equals(unit.hv);
            addBreaker(
                    breaker(side),
                    fromBus ? side.name() : side.terminal(),
                    fromBus ? side.terminal() : side.name(),
                    closed);
            if (!side.equals(unit.hv) && !side.equals(unit.secondary)) {
                addLoad("works", side, side.name(), has(Trait.IDLE) ? 0 : draws.between(0, 0.15), powerFactor);
            }
        }
    }

    private void addBreaker(String name, String from, String to, boolean closed) {
        draft.breaker(name, from, to, closed);
        if (has(Trait.POLE_SCATTER)) {
            List<Double> delaysS = new ArrayList<>(List.of(draws.between(0, 0.005), draws.between(0, 0.005), 0.0));
            Collections.rotate(delaysS, draws.oneOf(List.of(0, 1, 2)));
            draft.part("breakers", name, "closing-scatter", delaysS);
        }
        if (has(Trait.BREAKER_CONTACTS)) {
            // The relays read its state, and the loop stays open.
            draft.part("breakers", name, "trip-lost", true);
        }
    }

    private void addSecondarySystem() {
        Side side = unit.secondary;
        addLoad(TOWN, side, side.name(), has(Trait.SECOND_INFEED) ? 0 : loadPu, powerFactor);
        if (has(Trait.SECOND_INFEED)) {
            double voltageV = side.voltageV() * voltagePu;
            addSource(BACK, side.name(), voltageV, backAngleRad, backPu, draws.between(5, 30), solidlyEarthed(side));
        }
        if (has(Trait.INVERTER)) {
            double ratingVa = unit.ratingVa * draws.between(0.3, 1);
            draft.part("sources", FARM, "type", "inverter", "bus", side.name(), "voltage", side.voltageV());
            draft.part("sources", FARM, "rating", ratingVa, "power", watts(ratingVa * draws.between(0.1, 0.9)));
            draft.part("sources", FARM, "current-limit", draws.between(1.1, 1.5));
            draft.part("sources", FARM, "negative-sequence", draws.chance(0.4));
        }
    }

    /** A second HV bus has a source or a load, and up to twice the unit's current passes between the two breakers. */
    private void addTie(double gridAngleRad) {
        addBreaker(TIE_BREAKER, TIE_BUS, unit.hv.terminal(), !has(Trait.DEAD));
        double passingPu = draws.between(0, Math.min(2, 0.1 / gridPu));
        if (draws.chance(0.5)) {
            double tiePu = gridPu * draws.between(1, 4);
            double angleRad = gridAngleRad - passingPu * (gridPu + tiePu);
            addSource("tie", TIE_BUS, hvSourceV(), angleRad, tiePu, draws.between(5, 30), true);
        } else {
            addLoad("tie", unit.hv, TIE_BUS, passingPu, powerFactor);
        }
    }

    private void addPartsInZone() {
        Side low = unit.secondary;
        if (has(Trait.EARTHING_TRANSFORMER)) {
            draft.part("earthing-transformers", EARTHING, "bus", low.terminal(), "voltage", low.voltageV());
            draft.part("earthing-transformers", EARTHING, "neutral-resistance", unit.resistorOhm());
            draft.part(
                    "earthing-transformers", EARTHING, "zero-reactance", unit.resistorOhm() * draws.between(0.1, 0.5));
        }
        if (has(Trait.CABLE)) {
            Side side = draws.chance(0.5) ? unit.hv : low;
            addBank("cable", side, side.terminal(), draws.logBetween(0.005, 0.05), true);
            draft.stepAtMost(CABLE_STEP_S);
        }
        if (has(Trait.STATION_LOAD)) {
            Side side = unit.sides.get(unit.sides.size() - 1);
            addLoad("auxiliaries", side, side.terminal(), draws.between(0.002, 0.03), 0.9);
            draft.part("loads", "auxiliaries", "connection", "delta");
        }
        if (has(Trait.ARRESTERS)) {
            for (Side side : List.of(unit.hv, low)) {
                // Where a ground fault lifts the sound phases to the line voltage, they are rated for that.
                double ratedPu = solidlyEarthed(side) ? draws.between(0.8, 0.95) : draws.between(1.15, 1.35);
                double systemV = side.equals(unit.hv) ? hvSourceV() : side.voltageV() * voltagePu;
                draft.part(
                        "arresters", "SA-" + side.name(), "bus", side.terminal(), "rated-voltage", ratedPu * systemV);
            }
        }
    }

    /** A load must not earth a side that has no solid earth of its own. */
    void addLoad(String name, Side side, String bus, double sizePu, double itsPowerFactor) {
        double powerW = Math.max(LEAST_LOAD_PU, sizePu) * itsPowerFactor * unit.ratingVa;
        draft.part("loads", name, "bus", bus, "voltage", side.voltageV(), "power", watts(powerW));
        draft.part("loads", name, "power-factor", itsPowerFactor);
        draft.part("loads", name, "connection", solidlyEarthed(side) && draws.chance(0.5) ? "grounded-star" : "delta");
    }

    void addBank(String name, Side side, String bus, double sizePu, boolean earthed) {
        double capacitanceF = sizePu / (2 * Math.PI * unit.ratedHz * unit.baseOhm(side));
        draft.part("capacitors", name, "bus", bus, "capacitance", capacitanceF);
        draft.part("capacitors", name, "connection", earthed ? "grounded-star" : "star");
    }

    /** Puts a breaker between the grid and the HV bus, as at the far end of the line, and returns its name. */
    String addRemoteBreaker() {
        draft.part("sources", GRID, "bus", "remote");
        draft.breaker("CB-remote", "remote", "hv", true);
        return "CB-remote";
    }

    static String watts(double powerW) {
        return RandomDraws.rounded(powerW) + " W";
    }
}
