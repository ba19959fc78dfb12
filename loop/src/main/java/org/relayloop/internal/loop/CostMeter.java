package org.relayloop.internal.loop;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.relayloop.internal.network.Scenario;
import org.relayloop.internal.plant.Plant;
import org.relayloop.internal.study.Study;

/** Adds up a run's costs, step by step. */
final class CostMeter {
    private final Study study;

    /** A model of the user's own has faults that the study does not tell. */
    private final boolean solvesTheStudy;

    private final FaultMeter faults;
    private final VoltageCosts voltages;
    private final StressMeter[] stresses;

    /** When something first happens to the network. A note or a relay's input does not count. */
    private final long fromNs;

    CostMeter(Study study, Plant plant, WiredRelay[] relays) {
        this.study = study;
        solvesTheStudy = plant.network().isPresent();
        Scenario scenario = study.scenario();
        Supply supply = new Supply(scenario.network(), plant);
        faults = new FaultMeter(scenario, plant, supply);
        voltages = new VoltageCosts(scenario, plant, supply);
        Map<String, StressMeter> byName = new LinkedHashMap<>();
        for (WiredRelay relay : relays) {
            relay.plan
                    .transformerIn(scenario.network())
                    .ifPresent(transformer ->
                            byName.putIfAbsent(transformer.name(), new StressMeter(transformer, relay.meter)));
        }
        stresses = byName.values().toArray(StressMeter[]::new);
        fromNs = scenario.events().isEmpty()
                ? study.firstEventNs()
                : scenario.events().get(0).atNs();
    }

    void add(long timeNs) {
        boolean burns = faults.add(timeNs);
        voltages.add(timeNs, faults.burnsAbout(timeNs));
        if (timeNs >= fromNs) {
            for (StressMeter stress : stresses) {
                stress.add(burns, burns && faults.beginsAnew());
            }
        }
    }

    double faultPeakA() {
        return faults.peakA();
    }

    Costs costs(long endNs) {
        boolean cleared = faults.cleared(endNs);
        boolean known = faults.measures()
                || (solvesTheStudy
                        && study.hasNetwork()
                        && study.scenario().faults().isEmpty());
        return new Costs(
                known ? OptionalInt.of(faults.spells()) : OptionalInt.empty(),
                cleared ? faults.burntS() : Double.NaN,
                known ? faults.energyJ() : Double.NaN,
                Arrays.stream(stresses)
                        .flatMap(stress -> stress.sides(study.scenario().stepNs() * 1e-9, !cleared))
                        .toList(),
                voltages.sagDepth(),
                voltages.sagS(),
                voltages.loadLostW(),
                voltages.generationLostW());
    }
}
