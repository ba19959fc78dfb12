package org.relayloop.internal.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.relayloop.testing.Repository;

class MonteCarloScoreTest {
    private final MonteCarloScore score =
            new MonteCarloScore(Repository.study("what-if/monte-carlo", "relays.currents-only=null"));

    /** Adds a case that starts at 0.1 s. */
    private void add(String family, String fault, String schemeS, String plainS, String... more) {
        Map<String, String> row = new HashMap<>(Map.of(
                "family",
                family,
                "fault",
                fault,
                "start",
                "0.1",
                "fault-onset",
                "0.1",
                "rated-frequency",
                "50",
                "scheme.trip",
                schemeS,
                "plain.trip",
                plainS,
                "fault-current",
                fault.isEmpty() ? "" : "5"));
        for (int k = 0; k < more.length; k += 2) {
            row.put(more[k], more[k + 1]);
        }
        score.add(row);
    }

    private String text() {
        return score.text().replaceAll(" +", " ");
    }

    @Test
    void aTripBeforeTheFaultIsFalseAndIsNotTimed() {
        add("inrush", "", "0.3", "");
        add("closing-onto-fault", "terminal", "0.09", "0.12");
        add("closing-onto-fault", "terminal", "0.13", "0.12");
        assertThat(text())
                .contains("| False trips | 0 | 3 | 2 * | 0 |")
                .contains("| Terminal faults on closing: median, ms | plain 87T's | 2 | 30.0 * | 20.0 |")
                .contains("| closing-onto-fault | 2 | 1 / 0 / 30.0 | 0 / 0 / 20.0 |");
    }

    @Test
    void aMissIsSlowerThanAnyTrip() {
        add("fault-during-inrush", "terminal", "0.11", "");
        add("fault-during-inrush", "terminal", "0.16", "");
        add("fault-during-inrush", "terminal", "", "0.12");
        assertThat(text())
                .contains("during inrush: median, ms | plain 87T's | 3 | 60.0 | never |")
                .contains("during inrush: in 50 ms, % | 98 or more | 3 | 33.3 * | 33.3 * |")
                .contains("during inrush: slowest, ms | 100 or less | 3 | never * | never * |")
                .contains("| Disturbed unit, 2 to 8 pu | 3 | 1 / 60.0 / never | 2 / never / never |");
    }

    @Test
    void aFaultAtACollapsedVoltageCountsFromItsOnset() {
        add("fault-during-through-fault", "terminal", "0.21", "0.15", "fault-onset", "0.2");
        assertThat(text()).contains("during an external fault: slowest, ms | 100 or less | 1 | 10.0 | 50.0 |");
    }

    @Test
    void wrongPhasesFalseAlarmsAndCasesThatDidNotRunAreCounted() {
        add(
                "terminal-fault",
                "terminal",
                "0.102",
                "0.12",
                "faulted-phases",
                "AB",
                "scheme.phases",
                "A",
                "plain.phases",
                "AB",
                "scheme.false-alarms",
                "inrush");
        score.add(Map.of("error", "no solution"));
        assertThat(text())
                .contains("terminal faults: wrong phases named | 0 | 1 | 1 * | 0 |")
                .contains("show inrush | 0 | 1 | 1 * | 0 |")
                .contains("show open-ct | 0 | 1 | 0 | 0 |")
                .contains("1 cases did not run");
    }
}
