package org.relayloop.internal.cosimulation;

import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFile;

/** A plant and a link. */
public record CoSimulation(PlantChoice plant, LinkChoice link) {
    public Loop start(StudyFile file, Study study) {
        study.requireDuration();
        return new Loop(study, listener -> plant.start(study, listener), () -> link.start(file, study));
    }
}
