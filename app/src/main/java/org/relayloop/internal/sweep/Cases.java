package org.relayloop.internal.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.loop.Outcome;
import org.relayloop.internal.loop.Recorder;
import org.relayloop.internal.study.StudyFile;

/** The cases of a sweep. Each follows from its number alone, so they can be run anywhere and in any order. */
public interface Cases {
    long MOST = 1_000_000;

    /**
     * A column of the table.
     *
     * @param unit the symbol of its SI unit, or an empty text
     */
    record Axis(String key, String unit) {}

    /** One case, with a value for each axis: a number in SI, a text, or an empty text. */
    record Case(List<String> values, StudyFile file, Optional<Function<Loop, Probe>> probe) {
        public Case(List<String> values, StudyFile file) {
            this(values, file, Optional.empty());
        }
    }

    /** Watches a case's run, and gives its verdicts in place of the usual ones. */
    interface Probe extends Recorder {
        Map<String, String> cells(Outcome outcome);
    }

    int count();

    List<Axis> axes();

    /** Cases count from 1. */
    Case number(int number);
}
