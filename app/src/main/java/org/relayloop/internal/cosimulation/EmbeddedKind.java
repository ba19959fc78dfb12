package org.relayloop.internal.cosimulation;

import java.util.EnumSet;
import java.util.Set;
import org.relayloop.internal.emt.EmbeddedPlant;
import org.relayloop.internal.gridlabd.FedPlant;
import org.relayloop.internal.network.Feature;
import org.relayloop.internal.plant.Plant;
import org.relayloop.internal.plant.PlantListener;
import org.relayloop.internal.study.Study;

/** The embedded solver, with any GridLAB-D feeders hung on it. */
final class EmbeddedKind implements PlantKind {

    @Override
    public Set<Feature> features() {
        return EnumSet.allOf(Feature.class);
    }

    @Override
    public String solver(Study study, PlantChoice choice) {
        return study.surroundings().feeders().isEmpty() ? "" : GridlabdKind.version();
    }

    @Override
    public Plant start(Study study, PlantChoice choice, PlantListener listener) {
        study.requireNetwork();
        return study.surroundings().feeders().isEmpty()
                ? new EmbeddedPlant(study.scenario(), listener)
                : new FedPlant(study, choice.patience(), listener);
    }
}
