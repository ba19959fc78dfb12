package org.relayloop.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.relayloop.internal.formats.Recordings;
import org.relayloop.internal.link.DirectPort;
import org.relayloop.internal.loop.Column;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.loop.Outcome;
import org.relayloop.internal.recording.Reading;
import org.relayloop.internal.replay.Replay;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFile;
import org.relayloop.relay.ElementStatus;
import org.relayloop.relay.Relay;

/** A study that was run in memory on the embedded plant. */
public record Simulation(Outcome outcome, Waves waves) {
    public static Simulation of(String example, String... assignments) {
        return of(Repository.study(example, assignments));
    }

    public static Simulation of(Study study) {
        return of(new Loop(study));
    }

    public static Simulation of(Loop started) {
        try (Loop loop = started) {
            List<double[]> rows = new ArrayList<>();
            Outcome outcome = loop.run((timeNs, values) -> {
                double[] row = new double[values.length + 1];
                row[0] = timeNs * 1e-9;
                System.arraycopy(values, 0, row, 1, values.length);
                rows.add(row);
            });
            assertThat(outcome.failure()).isEmpty();
            return new Simulation(
                    outcome,
                    Waves.ofRows(loop.columns().stream().map(Column::name).toList(), rows));
        }
    }

    /** Runs a study for its verdicts alone. */
    public static Outcome outcome(Study study) {
        try (Loop loop = new Loop(study)) {
            Outcome outcome = loop.run(null);
            assertThat(outcome.failure()).isEmpty();
            return outcome;
        }
    }

    public static boolean trips(Study study) {
        return outcome(study).relays().get(0).tripNs() != Relay.NEVER;
    }

    public ElementStatus element(String name) {
        return outcome.relays()
                .get(0)
                .elements()
                .get(outcome.study().relays().get(0).elementNames().indexOf(name));
    }

    /** Returns the time from the first event to an element's trip, which is huge if there was none. */
    public double tripDelayMs(String element) {
        return (element(element).tripNs() - outcome.study().firstEventNs()) * 1e-6;
    }

    /** Runs a study's relays on a record. */
    public static Outcome replay(Path study, Path record, List<String> assignments) {
        Replay replay = Replay.of(
                StudyFile.open(Repository.FORMAT, study).with(assignments),
                Recordings.open(record, Reading.AS_WRITTEN));
        try (Loop loop = new Loop(replay.study(), listener -> replay.plant(), () -> DirectPort.link(replay.study()))) {
            Outcome outcome = loop.run(null);
            assertThat(outcome.failure()).isEmpty();
            return outcome;
        }
    }
}
