package org.relayloop.internal.results;

import org.relayloop.internal.study.StudyFile;

/**
 * What gave a run its signals.
 *
 * @param plant its name in summary.json
 * @param solver the outside tool with its version, or an empty text
 */
public record Provenance(StudyFile file, String plant, String solver) {}
