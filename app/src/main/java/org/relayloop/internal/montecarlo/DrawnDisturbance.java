package org.relayloop.internal.montecarlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.relayloop.internal.montecarlo.DrawnUnit.Side;

/** The parts and the events of one disturbance in a drawn station. */
final class DrawnDisturbance {
    /**
     * When a disturbance is under way, and for how long a relay must then be watched.
     *
     * @param fromS the earliest time of a fault during it
     * @param toS its end, or the latest time of such a fault
     */
    record Span(double fromS, double toS, double watchedToS) {}

    private static final List<String> FAULTS =
            List.of("AG", "BG", "CG", "AB", "BC", "CA", "ABG", "BCG", "CAG", "ABC", "ABCG");

    /** Inrush is at its worst for this long. */
    private static final double INRUSH_S = 0.3;

    /** Inrush takes seconds to saturate a CT with its direct current. */
    private static final double INRUSH_WATCHED_S = 2;

    /** The ringing of a switching has died by then. */
    private static final double SWITCHING_S = 0.03;

    /** How long a relay is watched after an external fault, which leaves the core and the CTs biased. */
    private static final double RECOVERY_S = 0.8;

    /** The same after anything else. */
    private static final double SETTLING_S = 0.3;

    /** Follows the ringing of a line or a cable, at a few kilohertz. */
    private static final double RINGING_STEP_S = 25e-6;

    /** The same for a bank, at up to a kilohertz. */
    private static final double BANK_STEP_S = 40e-6;

    /** How long an ADC's offset stands, and the most time that GIC is given to saturate the core. */
    private static final double SLOW_S = 10;

    /** A six-pulse drive's orders, and the voltage that each makes beside the fifth's. */
    private static final double[][] DRIVE_SPECTRUM = {{5, -1}, {7, -0.7}, {11, 0.6}, {13, 0.5}, {17, -0.3}, {19, -0.25}
    };

    private final RandomDraws draws;
    private final Station station;
    private final DrawnInstruments instruments;
    private final List<String> relays;
    private final DrawnUnit unit;
    private final Draft draft;
    private final Side low;
    private final double atS;

    DrawnDisturbance(
            RandomDraws draws, Station station, DrawnInstruments instruments, List<String> relays, double atS) {
        this.draws = draws;
        this.station = station;
        this.instruments = instruments;
        this.relays = relays;
        this.atS = atS;
        unit = station.unit;
        draft = station.draft;
        low = unit.secondary;
    }

    Span draw(Disturbance disturbance) {
        return switch (disturbance) {
            case INRUSH, INRUSH_WITH_BUS_VTS, INRUSH_WITH_CABLE -> {
                energise();
                yield inrushFrom(atS);
            }
            case RE_ENERGISING -> reEnergise();
            case SYMPATHETIC_INRUSH -> energiseNeighbour();
            case THROUGH_FAULT -> externalFault(throughSide());
            case RECOVERY_INRUSH -> externalFault(unit.hv);
            case BUS_FAULT -> externalFault(unit.hv, draws.chance(0.7) ? Station.TIE_BUS : "hv", atS);
            case CROSS_COUNTRY_FAULT -> crossCountryFault();
            case RECLOSING -> reclose();
            case SUBSIDENCE -> offsetFaultClearedEarly();
            case CABLE_RINGING -> {
                draft.stepAtMost(RINGING_STEP_S);
                Span span = externalFault(mainSide());
                yield passing(span.toS());
            }
            case OVERVOLTAGE -> overvoltage(draws.chance(0.5) ? 1.35 : draws.between(1.1, 1.35));
            case LOAD_REJECTION -> rejectLoad();
            case LOAD_STEP -> stepLoad(atS, draws.chance(0.6));
            case MOTOR_START -> startMotors();
            case TAP_CHANGE -> changeTap();
            case CAPACITOR_SWITCHING -> switchBank();
            case LINE_SWITCHING -> switchLine();
            case ARRESTER_OPERATION -> restrike();
            case OUT_OF_STEP_CLOSING -> closeOutOfStep();
            case POWER_SWING -> swing();
            case OPEN_PHASE -> openPhase();
            case INTERFERENCE -> interfere();
            case DRIVE_HARMONICS -> runDrives();
            case GIC -> driveGic();
            case BLOWN_FUSE -> blowFuse();
            case OPEN_CT -> openCt();
            case OPEN_CT_THEN_LOAD -> {
                openCt();
                yield lastingFrom(stepLoad(atS + draws.between(0.05, 0.2), true).fromS());
            }
            case CT_CLASS_ERRORS -> {
                station.addLoad(Station.TOWN, low, low.name(), draws.between(1, 1.3), draws.between(0.9, 1));
                yield standing(atS, "steady load");
            }
            case ACB_AT_NO_LOAD -> standing(atS, "no load");
            case ADC_OFFSET -> {
                instruments.setOnChannel(
                        draws.oneOf(instruments.currents), "offset", sign() * draws.between(0.005, 0.03));
                yield standing(SLOW_S, "the offset has stood since the start");
            }
        };
    }

    /** Closes onto the dead unit, from any bus that is live. */
    void energise() {
        boolean fromLow = (station.has(Trait.SECOND_INFEED) || station.has(Trait.SISTER_UNIT)) && draws.chance(0.3);
        draft.event(atS, "close", Station.breaker(fromLow ? low : unit.hv));
    }

    /** Leaves the inverter as the only infeed, with about the load that it can carry. Returns when. */
    double island() {
        double sizePu = draws.between(0.3, 1);
        double powerPu = sizePu * draws.between(0.3, 0.9);
        draft.part("sources", Station.FARM, "rating", sizePu * unit.ratingVa, "islanding-time", 2.0);
        draft.part("sources", Station.FARM, "power", Station.watts(powerPu * unit.ratingVa));
        station.addLoad(Station.TOWN, low, low.name(), powerPu * draws.between(1, 1.2), 1);
        draft.event(atS, "open", station.addRemoteBreaker());
        return atS + 1 / unit.ratedHz;
    }

    private static Span inrushFrom(double closedS) {
        return new Span(closedS, closedS + INRUSH_S, closedS + INRUSH_WATCHED_S);
    }

    private Span passing(double endS) {
        return new Span(atS, endS, endS + SETTLING_S);
    }

    private static Span lastingFrom(double fromS) {
        return new Span(fromS, fromS + 0.2, fromS + 0.2 + SETTLING_S);
    }

    private Span standing(double fromS, String note) {
        draft.event(atS, "note", note);
        return lastingFrom(fromS);
    }

    private Side mainSide() {
        return draws.chance(0.5) ? unit.hv : low;
    }

    private Side throughSide() {
        return station.has(Trait.SECOND_INFEED) && draws.chance(0.3)
                ? unit.hv
                : draws.chance(0.25) ? unit.sides.get(unit.sides.size() - 1) : low;
    }

    private double sign() {
        return draws.chance(0.5) ? 1 : -1;
    }

    /** The core keeps the flux that its own switching off leaves. */
    private Span reEnergise() {
        double closedS = atS + draws.between(0.1, 0.4);
        draft.event(atS, "open", Station.breaker(unit.hv));
        draft.event(closedS, "close", Station.breaker(unit.hv));
        return inrushFrom(closedS);
    }

    private Span energiseNeighbour() {
        unit.addTo(draft, "T3", "t3-", true);
        draft.breaker("CB-T3", "hv", "t3-hv", false);
        draft.event(atS, "close", "CB-T3");
        return inrushFrom(atS);
    }

    private Span externalFault(Side side) {
        return externalFault(side, side.name(), atS);
    }

    private Span externalFault(Side side, String bus, double fromS) {
        return externalFault(side, bus, draws.oneOf(FAULTS), fromS, fromS + draws.between(0.06, 0.2));
    }

    private Span externalFault(Side side, String bus, String phases, double fromS, double clearedS) {
        double resistanceOhm = unit.baseOhm(side) * draws.logBetween(1e-4, 0.2);
        draft.event(fromS, "fault", bus, "phases", phases, "resistance", resistanceOhm);
        draft.event(clearedS, "clear", bus);
        return new Span(fromS, clearedS, clearedS + RECOVERY_S);
    }

    /** A ground fault on the bus is followed by one on another phase, out on a feeder. */
    private Span crossCountryFault() {
        double reactanceOhm = unit.baseOhm(low) * draws.logBetween(0.01, 0.2);
        draft.part("lines", "feeder", "from", low.name(), "to", "far", "reactance", reactanceOhm);
        draft.part("lines", "feeder", "resistance", reactanceOhm / 4, "zero-reactance", 3 * reactanceOhm);
        station.addLoad("village", low, "far", 0, 1);
        List<String> phases = new ArrayList<>(List.of("AG", "BG", "CG"));
        String first = draws.oneOf(phases);
        phases.remove(first);
        double secondS = atS + draws.between(0.005, 0.05);
        double clearedS = secondS + draws.between(0.06, 0.15);
        externalFault(low, "far", draws.oneOf(phases), secondS, clearedS - draws.between(0, 0.03));
        return externalFault(low, low.name(), first, atS, clearedS);
    }

    /** The fault is still there after the dead time, and meets the flux that its first part left in the CTs. */
    private Span reclose() {
        Side side = throughSide();
        String phases = draws.oneOf(FAULTS);
        double clearedS = atS + draws.between(0.06, 0.12);
        double againS = clearedS + draws.between(0.25, 0.5);
        externalFault(side, side.name(), phases, atS, clearedS);
        return externalFault(side, side.name(), phases, againS, againS + draws.between(0.06, 0.12));
    }

    /** A bolted fault is cleared while its DC offset lasts, so the CTs give back the most flux afterwards. */
    private Span offsetFaultClearedEarly() {
        draft.part("sources", Station.GRID, "x-over-r", draws.between(30, 60));
        double clearedS = atS + draws.between(1.5, 3) / unit.ratedHz;
        draft.event(atS, "fault", low.name(), "phases", draws.oneOf(List.of("AB", "BCG", "ABC", "ABCG")));
        draft.event(clearedS, "clear", low.name());
        return new Span(atS, clearedS, clearedS + RECOVERY_S);
    }

    /** It ends before a V/Hz element rightly trips. */
    private Span overvoltage(double factor) {
        double endS = atS + draws.between(0.3, 1.2);
        station.sourcesV.forEach((source, voltageV) -> {
            draft.event(atS, "source", source, "voltage", factor * voltageV);
            draft.event(endS, "source", source, "voltage", voltageV);
        });
        return passing(endS);
    }

    /** The voltage jumps, and the generators speed up. */
    private Span rejectLoad() {
        draft.event(atS, "open", Station.breaker(low));
        Span span = overvoltage(draws.between(1.1, 1.3));
        int steps = 5;
        double riseHz = unit.ratedHz * draws.between(0.02, 0.1);
        for (int k = 1; k <= steps; k++) {
            double timeS = atS + (span.toS() - atS) * k / steps;
            for (String source : station.sourcesV.keySet()) {
                draft.event(timeS, "source", source, "frequency", station.actualHz + riseHz * k / steps);
            }
        }
        return span;
    }

    private Span stepLoad(double timeS, boolean on) {
        draft.breaker("CB-mill", low.name(), "mill", !on);
        station.addLoad("mill", low, "mill", draws.between(0.2, 1.2 - station.loadPu), draws.between(0.8, 1));
        draft.event(timeS, on ? "close" : "open", "CB-mill");
        return new Span(timeS, timeS + SWITCHING_S, timeS + SETTLING_S);
    }

    /** Motors at standstill are a reactive impedance, which goes as they come up to speed. */
    private Span startMotors() {
        double endS = atS + draws.between(0.3, 0.8);
        double sizePu = Math.min(2.5, draws.between(0.08, 0.3) / station.systemPu(low));
        draft.breaker("CB-motors", low.name(), "motors", false);
        station.addLoad("motors", low, "motors", sizePu, draws.between(0.15, 0.3));
        draft.part("loads", "motors", "connection", "delta");
        draft.event(atS, "close", "CB-motors");
        draft.event(endS, "open", "CB-motors");
        return passing(endS);
    }

    private Span changeTap() {
        double step = sign() * draws.oneOf(List.of(0.0125, 0.025));
        double secondS = atS + 0.15;
        draft.event(atS, "tap", Station.UNIT, "winding", "hv", "to", unit.tap + step);
        draft.event(secondS, "tap", Station.UNIT, "winding", "hv", "to", unit.tap + 2 * step);
        return passing(secondS + SWITCHING_S);
    }

    /** A bank lifts its bus by up to 4 %, and is no larger than half the unit. */
    private void addSwitchedBank(Side side, boolean closed) {
        double sizePu = Math.min(0.5, draws.between(0.01, 0.04) / station.systemPu(side));
        draft.breaker("CB-bank", side.name(), "bank", closed);
        station.addBank("bank", side, "bank", sizePu, station.solidlyEarthed(side) && draws.chance(0.7));
        draft.stepAtMost(BANK_STEP_S);
    }

    private Span switchBank() {
        boolean on = draws.chance(0.75);
        addSwitchedBank(mainSide(), !on);
        draft.event(atS, on ? "close" : "open", "CB-bank");
        return passing(atS + SWITCHING_S);
    }

    /** A bank's breaker strikes again against the trapped charge, which gives up to 3 pu. */
    private Span restrike() {
        addSwitchedBank(mainSide(), true);
        double strikeS = atS + draws.between(0.75, 1.75) / unit.ratedHz;
        draft.event(atS, "open", "CB-bank");
        draft.event(strikeS, "close", "CB-bank");
        return new Span(strikeS, strikeS + SWITCHING_S, strikeS + SETTLING_S);
    }

    /** An open-ended overhead line is energised, or reclosed onto its trapped charge. */
    private Span switchLine() {
        double faradsPerKm = 11e-9;
        double puPerKm = 2 * Math.PI * unit.ratedHz * faradsPerKm * unit.baseOhm(unit.hv);
        double lengthKm = Math.min(draws.between(30, 200), 0.05 / station.gridPu / puPerKm);
        boolean trapped = draws.chance(0.5);
        draft.breaker("CB-line", "hv", "line-near", trapped);
        draft.part("lines", "line", "from", "line-near", "to", "line-far", "length", 1e3 * lengthKm, "sections", 3);
        draft.part(
                "lines",
                "line",
                "per-km",
                "{resistance: 50 mohm, inductance: 1.1 mH, capacitance: 11 nF,"
                        + " zero-resistance: 250 mohm, zero-inductance: 3.2 mH, zero-capacitance: 7 nF}");
        draft.stepAtMost(RINGING_STEP_S);
        double closedS = trapped ? atS + draws.between(0.03, 0.05) : atS;
        if (trapped) {
            draft.event(atS, "open", "CB-line");
        }
        draft.event(closedS, "close", "CB-line");
        return new Span(closedS, closedS + SWITCHING_S, closedS + SETTLING_S);
    }

    private Span closeOutOfStep() {
        String breaker = Station.breaker(low);
        double angleRad = station.backAngleRad + sign() * Math.toRadians(draws.between(20, 180));
        double openedS = atS + draws.between(0.06, 0.2);
        draft.part("sources", Station.BACK, "angle", RandomDraws.rounded(angleRad) + " rad");
        draft.part("breakers", breaker, "closed", false);
        draft.event(atS, "close", breaker);
        draft.event(openedS, "open", breaker);
        return new Span(atS, openedS, openedS + RECOVERY_S);
    }

    /** The two systems slip one pole. */
    private Span swing() {
        double slipHz = draws.between(1, 4);
        double endS = atS + 1 / slipHz;
        draft.event(atS, "source", Station.BACK, "frequency", station.actualHz + sign() * slipHz);
        draft.event(endS, "source", Station.BACK, "frequency", station.actualHz);
        return passing(endS);
    }

    /** One or two poles of the line stay open for a dead time. */
    private Span openPhase() {
        String breaker = station.addRemoteBreaker();
        double closedS = atS + draws.between(0.3, 0.8);
        draft.part("breakers", breaker, "stuck", draws.oneOf(List.of("AB", "BC", "AC", "AB", "BC", "AC", "A", "B")));
        draft.event(atS, "open", breaker);
        draft.event(closedS, "close", breaker);
        return new Span(atS, closedS, closedS + RECOVERY_S);
    }

    /** A disconnector gives one short burst, or strikes again in every half cycle. */
    private Span interfere() {
        boolean restrikes = draws.chance(0.25);
        int pulses = (int) (restrikes ? draws.between(5, 20) : draws.between(2, 9));
        double intervalS = restrikes ? draws.between(0.25, 0.5) / station.actualHz : draws.between(0.3e-3, 1e-3);
        instruments.card.put("burst-at", atS);
        instruments.card.put("burst-pulses", pulses);
        instruments.card.put("burst-interval", intervalS);
        instruments.card.put("burst-alternates", draws.chance(0.5));
        double sizePu = draws.logBetween(0.2, 5);
        String hit = draws.oneOf(instruments.currents);
        instruments.setOnChannel(hit, "burst-size", sign() * sizePu);
        // The other cores of that cable may pick up some of it, and so may every input.
        String cable = draws.oneOf(List.of(hit, hit.substring(0, hit.length() - 1), ""));
        instruments.currents.stream()
                .filter(input -> input.startsWith(cable) && !input.equals(hit))
                .forEach(input -> instruments.setOnChannel(input, "burst-size", sizePu * draws.between(-1, 1)));
        if (cable.isEmpty()) {
            instruments.card.put("burst-size", sizePu * draws.between(-0.1, 0.1));
        }
        draft.event(atS, "note", "a burst of interference");
        return passing(atS + Math.max(pulses * intervalS, 0.01));
    }

    /** The second infeed stands for converters, whose fifth harmonic is 4 to 10 % of the bus's voltage. */
    private Span runDrives() {
        double fifth = draws.between(0.04, 0.1) * (1 + station.backPu / (station.gridPu + unit.impedance));
        List<String> harmonics = Arrays.stream(DRIVE_SPECTRUM)
                .map(line -> "[" + (int) line[0] + ", " + RandomDraws.rounded(fifth * line[1]) + "]")
                .toList();
        draft.event(atS, "source", Station.BACK, "harmonics", harmonics);
        return lastingFrom(atS);
    }

    /** The flux creeps to the knee at the pace of the windings' resistance, and a fault comes once it is past it. */
    private Span driveGic() {
        double windingPu = unit.impedance / unit.xOverR / 2;
        double pathPu = station.gridPu / station.gridXOverR + windingPu;
        // A delta carries the direct current's ampere-turns at first, and holds the flux back.
        double pacePu = unit.sides.stream().anyMatch(Side::delta) ? 1 / (1 / pathPu + 1 / windingPu) : pathPu;
        double toKneePu = Math.max(0, DrawnCores.kneePu(station.has(Trait.OLD_CORE)) - station.voltagePu);
        double currentPu = draws.between(0.04, 0.2);
        double toKneeS = toKneePu / (2 * Math.PI * unit.ratedHz * currentPu * pacePu);
        double directV = currentPu * pathPu * unit.hv.voltageV() * Math.sqrt(2.0 / 3);
        draft.event(atS, "source", Station.GRID, "dc-voltage", sign() * directV);
        return lastingFrom(Math.min(SLOW_S, atS + toKneeS + draws.between(1, 3)));
    }

    private Span blowFuse() {
        String side = draws.oneOf(instruments.withVts).name();
        List<String> signals = draws.oneOf(List.of("a", "b", "c", "ab", "abc"))
                .chars()
                .mapToObj(phase -> side + ".v" + (char) phase)
                .toList();
        atEachRelay("blow-fuse", "signals", signals);
        return lastingFrom(atS);
    }

    private Span openCt() {
        atEachRelay("open-ct", "signals", List.of(draws.oneOf(instruments.currents)));
        return lastingFrom(atS);
    }

    private void atEachRelay(String kind, Object... pairs) {
        relays.forEach(relay -> draft.event(
                atS, Stream.concat(Stream.of(kind, relay), Arrays.stream(pairs)).toArray()));
    }
}
