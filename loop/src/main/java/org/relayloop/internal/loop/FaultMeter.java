package org.relayloop.internal.loop;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.relayloop.internal.network.Scenario;
import org.relayloop.internal.plant.Plant;

/**
 * Times the faults. One burns while a source reaches it and it carries current, however little beside its first rush.
 * What a dead winding or motor still discharges into it adds to its energy, and not to its time.
 */
final class FaultMeter {
    /** An arc of less goes out by itself. */
    private static final double LEAST_ARC_A = 1;

    /** A small fault is followed down to this share of its own peak. */
    private static final double LEAST_SHARE = 0.01;

    /** Below this lie the plants' stray currents and rounding. */
    private static final double STRAY_A = 0.05;

    private record FaultPath(DoubleSupplier currentA, double resistanceOhm, double arcVoltageV, long atNs, int bus) {}

    private final FaultPath[] paths;
    private final Supply supply;
    private final long stepNs;
    private final long halfCycleNs;
    private final long firstNs;
    private double peakA;
    private double energyJ;
    private int spells;
    private long burntNs;
    private long burnsUntilNs;
    private long flowsUntilNs;
    private boolean fed;
    private boolean beginsAnew;

    FaultMeter(Scenario scenario, Plant plant, Supply supply) {
        this.supply = supply;
        stepNs = scenario.stepNs();
        halfCycleNs = Math.round(0.5e9 / scenario.network().frequencyHz());
        paths = scenario.faults().stream()
                .flatMap(fault -> plant.faultCurrents(fault).stream()
                        .map(current -> new FaultPath(
                                current,
                                fault.resistanceOhm(),
                                fault.arcVoltageV(),
                                fault.atNs(),
                                supply.numberOf(scenario.network().busOf(fault)))))
                .toArray(FaultPath[]::new);
        firstNs = Arrays.stream(paths).mapToLong(FaultPath::atNs).min().orElse(Long.MAX_VALUE);
    }

    /** Tells whether the plant gives the faults' currents. */
    boolean measures() {
        return paths.length > 0;
    }

    /** Adds a step, and tells whether a fault burns in it. */
    boolean add(long timeNs) {
        if (timeNs < firstNs) {
            return false;
        }
        supply.update();
        double fedA = 0;
        long appliedNs = firstNs;
        fed = false;
        for (FaultPath path : paths) {
            if (path.atNs() <= timeNs) {
                double currentA = Math.abs(path.currentA().getAsDouble());
                energyJ += (currentA * currentA * path.resistanceOhm() + currentA * path.arcVoltageV()) * stepNs * 1e-9;
                appliedNs = path.atNs();
                if (supply.feedsAFaultAt(path.bus())) {
                    fed = true;
                    fedA = Math.max(fedA, currentA);
                }
            }
        }
        peakA = Math.max(peakA, fedA);
        boolean wentOut = !burnsAbout(timeNs);
        flowsUntilNs = fedA > STRAY_A ? timeNs : flowsUntilNs;
        if (fedA <= Math.max(STRAY_A, Math.min(LEAST_ARC_A, LEAST_SHARE * peakA))) {
            return false;
        }
        beginsAnew = wentOut;
        if (beginsAnew) {
            spells++;
            // A fault that is switched on to begins with its current, and any other at its event.
            burnsUntilNs = timeNs - appliedNs <= halfCycleNs ? appliedNs : timeNs - stepNs;
        }
        burntNs += timeNs - burnsUntilNs;
        burnsUntilNs = timeNs;
        return true;
    }

    /** No fed current is nothing for half a cycle, but a saturating leg may draw just one pulse in a whole one. */
    boolean burnsAbout(long timeNs) {
        return spells > 0 && timeNs - flowsUntilNs <= halfCycleNs && timeNs - burnsUntilNs <= 2 * halfCycleNs;
    }

    /** Tells whether the last step in which a fault burnt was the first after a pause. */
    boolean beginsAnew() {
        return beginsAnew;
    }

    /** Returns how often fault current has begun to flow. */
    int spells() {
        return spells;
    }

    boolean cleared(long endNs) {
        return spells > 0 && !(fed && burnsAbout(endNs));
    }

    double burntS() {
        return burntNs * 1e-9;
    }

    double energyJ() {
        return energyJ;
    }

    double peakA() {
        return peakA;
    }
}
