package org.relayloop.internal.montecarlo;

import java.util.List;
import java.util.Optional;

/** One case of the Monte Carlo test while it is drawn: a station, its instruments, and the ways of timing a fault. */
final class DrawnCase {
    /**
     * What happens in a case.
     *
     * @param startS when the fault gets its voltage, or else when the disturbance begins
     */
    record Plot(double startS, double endS, Optional<InternalFault> fault) {}

    /** By then every window is full, and the frequency and the tap have been measured. */
    private static final double QUIET_S = 0.1;

    /** A fault that has not tripped by then is missed: on a quiet unit, and on any other. */
    private static final double QUIET_DEADLINE_S = 0.4;

    private static final double DEADLINE_S = 1;

    /** A fault during a disturbance leaves it this head start. */
    private static final double HEAD_START_S = 0.005;

    // "Just after" runs from the last pole's current zero for about ten cycles.
    private static final double EARLIEST_AFTER_S = 0.01;
    private static final double LATEST_AFTER_S = 0.19;

    final Station station;
    final DrawnInstruments instruments;
    private final RandomDraws draws;
    private final DrawnDisturbance disturbances;
    private final DrawnFaults faults;
    private final double atS;

    DrawnCase(RandomDraws draws, Trait.Demands demands, List<String> relays) {
        this.draws = draws;
        station = new Station(draws, Trait.draw(draws, demands));
        instruments = new DrawnInstruments(draws, station);
        atS = RandomDraws.rounded(QUIET_S + draws.between(0, 1 / station.unit.ratedHz));
        disturbances = new DrawnDisturbance(draws, station, instruments, relays, atS);
        faults = new DrawnFaults(draws, station);
    }

    Plot alone(Disturbance disturbance) {
        return new Plot(atS, disturbances.draw(disturbance).watchedToS(), Optional.empty());
    }

    Plot onQuietUnit(FaultKind kind) {
        return new Plot(atS, atS + QUIET_DEADLINE_S, Optional.of(faults.draw(kind, atS)));
    }

    Plot arcing() {
        faults.makeArcing();
        return onQuietUnit(faults.anyKind());
    }

    Plot during(Disturbance disturbance) {
        DrawnDisturbance.Span span = disturbances.draw(disturbance);
        return anyFault(draws.between(span.fromS() + HEAD_START_S, span.toS()));
    }

    Plot after(Disturbance disturbance) {
        double endS = disturbances.draw(disturbance).toS();
        return anyFault(draws.between(endS + EARLIEST_AFTER_S, endS + LATEST_AFTER_S));
    }

    Plot ontoFault() {
        disturbances.energise();
        return anyFault(atS);
    }

    Plot ontoEarths() {
        disturbances.energise();
        return plot(atS, faults.earths(atS));
    }

    /** With the grid gone the HV side may have no earth, so the fault is one between phases. */
    Plot fedByInverter() {
        double startS = RandomDraws.rounded(disturbances.island() + draws.between(0, 0.05));
        return plot(startS, faults.terminal(startS, false));
    }

    private Plot anyFault(double startS) {
        return plot(startS, faults.draw(faults.anyKind(), startS));
    }

    private static Plot plot(double startS, InternalFault fault) {
        return new Plot(startS, startS + DEADLINE_S, Optional.of(fault));
    }
}
