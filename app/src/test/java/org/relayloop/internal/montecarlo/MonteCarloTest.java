package org.relayloop.internal.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayloop.internal.document.JsonText;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.loop.Outcome;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFile;
import org.relayloop.internal.sweep.Cases;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;

class MonteCarloTest {
    private static final Path EXAMPLE = Repository.example("what-if/monte-carlo");

    private static MonteCarlo cases(String... assignments) {
        return new MonteCarlo(StudyFile.open(Repository.FORMAT, EXAMPLE).with(List.of(assignments)));
    }

    private static Map<String, String> row(Cases cases, Cases.Case own) {
        Map<String, String> row = new HashMap<>();
        IntStream.range(0, own.values().size())
                .forEach(k -> row.put(cases.axes().get(k).key(), own.values().get(k)));
        return row;
    }

    @Tag("slow")
    @Test
    void everyFamilyRunsAndHasAFaultInTheZoneJustWhereItIsLabelled() {
        MonteCarlo cases = cases("relays.currents-only=null", "relays.plain=null");
        for (int number = 1; number <= CaseFamily.ALL.size(); number++) {
            Cases.Case own = cases.number(number);
            Map<String, String> row = row(cases, own);
            Study study = own.file().read();
            assertThat(row)
                    .containsEntry(
                            MonteCarlo.FAMILY, CaseFamily.ALL.get(number - 1).name());
            assertThat(study.warnings()).as(study.name()).isEmpty();
            long inside = study.scenario().faults().stream()
                    .filter(fault ->
                            fault instanceof Event.WindingFault || fault.place().startsWith("t1-"))
                    .count();
            assertThat(inside)
                    .as(study.name())
                    .isEqualTo(row.get(MonteCarlo.FAULT).isEmpty() ? 0 : 1);
            assertThat(study.expectations().get(0).happens()).isEqualTo(inside == 1);
            try (Loop loop = new Loop(study)) {
                Cases.Probe probe = own.probe().orElseThrow().apply(loop);
                Outcome outcome = loop.run(probe);
                assertThat(outcome.failure()).as(study.name()).isEmpty();
                if (inside == 1) {
                    assertThat(Double.parseDouble(probe.cells(outcome).get(CaseProbe.CURRENT)))
                            .as(study.name())
                            .isGreaterThan(0.002);
                }
            }
        }
    }

    @Test
    void aCaseDoesNotDependOnWhichOtherFamiliesAreChosen() {
        String alone = JsonText.of(
                cases("sweep.families=[tap-change]").number(3).file().document());
        MonteCarlo mixed = cases("sweep.families=[tap-*, load-step]");
        assertThat(IntStream.rangeClosed(1, 8)
                        .mapToObj(n -> JsonText.of(mixed.number(n).file().document())))
                .doesNotHaveDuplicates()
                .contains(alone);
        assertThat(JsonText.of(cases("sweep.families=[tap-change]", "seed=2")
                        .number(3)
                        .file()
                        .document()))
                .isNotEqualTo(alone);
    }

    @Test
    void aFaultsCurrentIsThatOfItsClosedForm() {
        StudyFile file = StudyFile.open(Repository.FORMAT, EXAMPLE)
                .with(List.of(
                        "sweep=null", "sources.grid.x-over-r=1000", "events=[{at: 0.1, fault: hv, phases: ABCG}]"));
        double baseA = 40e6 / Math.sqrt(3) / 110e3;
        InternalFault fault = new InternalFault(FaultKind.TERMINAL, 0, "hv", "ABC", Double.NaN, false, baseA);
        try (Loop loop = new Loop(file.read())) {
            CaseProbe probe = new CaseProbe(loop, new DrawnCase.Plot(0.1, 0.2, Optional.of(fault)), false);
            Map<String, String> cells = probe.cells(loop.run(probe));
            assertThat(Double.parseDouble(cells.get(CaseProbe.CURRENT))).isCloseTo(3000.0 / 40, withinPercentage(2));
            assertThat(cells).containsEntry(CaseProbe.ONSET, "0.1");
        }
    }

    @Test
    void aStoredCaseTripsWhenItsRowSaysThoughTheRowsRunEndsEarly(@TempDir Path folder) throws IOException {
        Path sweep = folder.resolve("sweep");
        Cli cli = Cli.run(
                        "sweep", EXAMPLE, "--set", "sweep={monte-carlo: 2, families: [terminal-fault]}", "--out", sweep)
                .exits(0);
        assertThat(cli.out()).contains("Against the aims").containsPattern("\\| terminal-fault +\\| 2 ");
        Path stored = folder.resolve("stored.yaml");
        Cli.run("export", "case", sweep.resolve("sweep-study.yaml"), "--case", 2, "--out", stored)
                .exits(0);
        assertThat(Files.readString(stored)).doesNotContain("sweep:").contains("expect:");
        List<String> lines = Files.readAllLines(sweep.resolve("cases.csv"));
        List<String> header = List.of(lines.get(0).split(",", -1));
        for (Outcome.OfRelay relay :
                Simulation.outcome(Repository.FORMAT.read(stored, List.of())).relays()) {
            String cell = lines.get(2).split(",", -1)[header.indexOf(relay.name() + ".trip")];
            assertThat(Math.round(1e9 * Double.parseDouble(cell))).isEqualTo(relay.tripNs());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sweep.families=[inrsh] | did you mean 'inrush'
            sweep.families=[]      | at least one family
            sweep.draws=3          | takes only 'families'
            sweep.monte-carlo=0    | monte-carlo
            """)
    void aBadSweepNamesItsMend(String assignment, String message, @TempDir Path folder) {
        Cli.run("sweep", EXAMPLE, "--set", assignment, "--out", folder).exits(2, message);
    }
}
