package org.relayloop.internal.montecarlo;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.relayloop.internal.montecarlo.DrawnUnit.Side;

/** Puts a fault in a drawn station's zone. It draws none that would carry no current. */
final class DrawnFaults {
    static final double SMALLEST_TURNS = 0.02;

    private static final List<String> PHASES = List.of("A", "B", "C");

    private static final String GROUND = "ground";
    private static final double ARCING_SHARE = 0.2;

    private final RandomDraws draws;
    private final Station station;
    private final DrawnUnit unit;
    private boolean arcing;

    DrawnFaults(RandomDraws draws, Station station) {
        this.draws = draws;
        this.station = station;
        unit = station.unit;
        arcing = draws.chance(ARCING_SHARE);
    }

    void makeArcing() {
        arcing = true;
    }

    /** Returns a kind that the station can have. */
    FaultKind anyKind() {
        double pick = draws.between(0, 1);
        if (pick < 0.45) {
            return FaultKind.TERMINAL;
        } else if (pick < 0.65 && station.behindResistor(unit.secondary)) {
            return FaultKind.RESISTOR_GROUND;
        } else if (pick < 0.65 && unit.sides.stream().anyMatch(this::earthedWinding)) {
            return FaultKind.GROUND;
        }
        return pick < 0.85 ? FaultKind.TURN : FaultKind.SMALL_TURN;
    }

    InternalFault draw(FaultKind kind, double atS) {
        return switch (kind) {
            case TERMINAL -> terminal(atS, true);
            case GROUND -> toGround(kind, atS, sideForGroundFault(), 0.1);
            case TURN -> turns(kind, atS, draws.between(0.1, 0.5));
            case SMALL_TURN ->
                turns(kind, atS, draws.chance(0.4) ? SMALLEST_TURNS : draws.between(SMALLEST_TURNS, 0.1));
            case RESISTOR_GROUND -> toGround(kind, atS, unit.secondary, 0.2);
        };
    }

    /** Working earths have been left on all three phases of a side. */
    InternalFault earths(double atS) {
        arcing = false;
        return atTerminals(atS, side(any -> true), "ABCG", 1e-4);
    }

    InternalFault terminal(double atS, boolean mayBeOnePhase) {
        Side side = side(any -> true);
        List<String> kinds = new ArrayList<>(List.of("AB", "BC", "CA", "ABG", "BCG", "CAG", "ABC", "ABCG"));
        if (mayBeOnePhase && station.solidlyEarthed(side)) {
            kinds.addAll(List.of("AG", "BG", "CG", "AG", "BG", "CG"));
        }
        return atTerminals(atS, side, draws.oneOf(kinds), draws.logBetween(1e-4, 0.2));
    }

    private boolean earthedWinding(Side side) {
        return side.hasNeutral() && station.solidlyEarthed(side);
    }

    /** With no solidly earthed star, the grid's own earth feeds a ground fault in the HV winding. */
    private Side sideForGroundFault() {
        return unit.sides.stream().anyMatch(this::earthedWinding) ? side(this::earthedWinding) : unit.hv;
    }

    private Side side(Predicate<Side> fit) {
        return draws.oneOf(unit.sides.stream().filter(fit).toList());
    }

    private InternalFault atTerminals(double atS, Side side, String phases, double resistancePu) {
        int event = station.draft.event(
                atS, "fault", side.terminal(), "phases", phases, "resistance", resistancePu * unit.baseOhm(side));
        // An arc in air takes 1 to 2 kV a metre, which is a few percent of the voltage that it flashed over.
        addArc(side.voltageV() / Math.sqrt(3), 0.01, 0.1);
        String touched =
                String.join("", PHASES.stream().filter(phases::contains).toList());
        return new InternalFault(FaultKind.TERMINAL, event, side.name(), touched, Double.NaN, arcing, unit.baseA(side));
    }

    /** Every point of a delta is at half the phase voltage or more, so any of them counts. */
    private InternalFault toGround(FaultKind kind, double atS, Side side, double leastShare) {
        double share = draws.chance(0.15) ? leastShare : draws.between(leastShare, 1);
        return inWinding(kind, atS, side, share, GROUND, share, side.delta() ? 1 : share);
    }

    /** Gives an arcing fault a share of the peak of the voltage that drives it. */
    private void addArc(double drivingV, double leastShare, double mostShare) {
        if (arcing) {
            station.draft.addToEvent("arc-voltage", Math.sqrt(2) * drivingV * draws.logBetween(leastShare, mostShare));
        }
    }

    private InternalFault turns(FaultKind kind, double atS, double share) {
        double from = draws.between(0, 0.999 - share);
        Side side = side(any -> true);
        return inWinding(kind, atS, side, from, from + share, share, share * (side.delta() ? Math.sqrt(3) : 1));
    }

    private InternalFault inWinding(
            FaultKind kind, double atS, Side side, double from, Object to, double share, double linePerFaultCurrent) {
        String phase = draws.oneOf(PHASES);
        double resistanceOhm = unit.baseOhm(side) * (side.delta() ? 3 : 1) * draws.logBetween(1e-5, 1e-3);
        int event = station.draft.event(
                atS,
                "winding-fault",
                Station.UNIT,
                "winding",
                side.name(),
                "phase",
                phase,
                "from",
                from,
                "to",
                to,
                "resistance",
                resistanceOhm);
        // Under oil it takes far more. A delta's middle is at half the phase voltage.
        double phaseV = side.voltageV() / Math.sqrt(3);
        addArc(side.delta() && to.equals(GROUND) ? phaseV / 2 : phaseV * linePerFaultCurrent, 0.05, 0.4);
        return new InternalFault(
                kind, event, side.name(), phase, share, arcing, unit.baseA(side) / linePerFaultCurrent);
    }
}
