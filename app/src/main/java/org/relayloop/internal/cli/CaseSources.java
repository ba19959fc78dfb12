package org.relayloop.internal.cli;

import org.relayloop.internal.montecarlo.Battery;
import org.relayloop.internal.montecarlo.MonteCarlo;
import org.relayloop.internal.study.StudyFile;
import org.relayloop.internal.sweep.Cases;
import org.relayloop.internal.sweep.Combinations;

/** Finds where a study's cases come from. */
final class CaseSources {
    private CaseSources() {}

    static Cases of(StudyFile file) {
        if (MonteCarlo.askedFor(file)) {
            return new MonteCarlo(file);
        }
        return Battery.askedFor(file) ? new Battery(file) : new Combinations(file);
    }
}
