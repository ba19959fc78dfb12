package org.relayloop.internal.results;

import java.util.List;
import org.relayloop.internal.study.StudyFile;

/**
 * What gave a run its signals.
 *
 * @param plant its name in summary.json
 * @param solver the outside tool with its version, or an empty text
 * @param notes what was done to the signals on their way, and is no cause for doubt
 */
public record Provenance(StudyFile file, String plant, String solver, List<String> notes) {

    public Provenance(StudyFile file, String plant, String solver) {
        this(file, plant, solver, List.of());
    }
}
