package org.relayloop.internal.gridlabd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.loop.Outcome;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.plant.FeederResult;
import org.relayloop.relay.Relay;
import org.relayloop.testing.Simulation;
import org.relayloop.testing.Tools;

@Tag("simulator")
class WholeModelTest {
    private static final String IMPEDANCE_LOAD = "constant_impedance_(.) 24\\+7j;";
    private static final String OPEN_LOOP = "relays.R1.trips=[]";
    private static final String FUSED_LATERAL = """
            object node { name lat; phases ABCN; nominal_voltage 7200; }
            object fuse { name fu; phases ABCN; from town; to lat; current_limit 200; mean_replacement_time 3600; }
            """;

    private Case plant;

    @BeforeAll
    static void findGridlabd() {
        Tools.requireWheel("gridlabd");
    }

    @BeforeEach
    void copyTheBase(@TempDir Path folder) throws IOException {
        plant = new Case(folder, "g-base");
    }

    @AfterEach
    void nothingIsLeft() throws IOException {
        Tools.assertNothingLeftBehind();
    }

    /** Returns all but the warning that every phasor plant gives. */
    private static List<String> warnings(Outcome outcome) {
        return outcome.warnings().stream()
                .filter(warning -> !warning.contains("solves phasors"))
                .toList();
    }

    private static FeederResult result(Simulation simulation) {
        return simulation.outcome().feeders().get(0);
    }

    private void assertAsAlone(Simulation simulation, double atS) throws Exception {
        List<String> signals = List.of("lv.va", "lv.vb", "lv.ia", "lv.ic", "hv.ia", "hv.ic");
        List<Phasor> alone = plant.alone(
                Case.NOON,
                List.of(
                        "t_lv.voltage_A",
                        "t_lv.voltage_B",
                        "xf.current_out_A",
                        "xf.current_out_C",
                        "xf.current_in_A",
                        "xf.current_in_C"));
        for (int k = 0; k < signals.size(); k++) {
            assertThat(Case.phasor(simulation.waves(), "R1." + signals.get(k), atS)
                            .abs())
                    .as(signals.get(k))
                    .isCloseTo(alone.get(k).abs(), withinPercentage(0.1));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        \\{ solver_method NR; }                   | ;
        (name t_lv; .*) 7200                      | $1 12470
        object overhead_line \\{ name l1          | object fault_check { check_mode SINGLE; } $0
        object overhead_line \\{ name l1          | object fault_check { check_mode SWITCHING; reliability_mode TRUE; strictly_radial TRUE; } $0
        """)
    void anInternalFaultIsClearedWhateverTheSolverTheNominalVoltagesAndTheFaultCheck(String regex, String text)
            throws Exception {
        Simulation simulation = plant.replacing(regex, text).run("duration=1.05 s", "step=200 us");
        assertAsAlone(simulation, 0.075);
        assertThat(simulation.outcome().costs().clearingS()).isBetween(0.033, 0.06);
        assertThat(simulation.outcome().costs().loadLostW()).isCloseTo(5.733e6, withinPercentage(0.05));
        assertThat(simulation.waves().peak("R1.lv.va", 0.15, 1.05)).isLessThan(1);
        assertThat(warnings(simulation.outcome())).isEmpty();
    }

    @Test
    void aFaultAmongLoadsOfEveryKindGivesWhatGridlabdGivesForItAsALoad() throws Exception {
        plant.replacing(IMPEDANCE_LOAD, "constant_power_$1 1000000+300000j; constant_impedance_$1 90+20j;")
                .with(
                        "object load { parent town; phases ABCD; nominal_voltage 7200; constant_current_A 30+10j; constant_power_B 200000; }");
        Simulation simulation = plant.run("events.0={at: 80 ms, fault: town, phases: AG, resistance: 5 ohm}");
        assertThat(simulation.outcome().relays().get(0).tripNs()).isEqualTo(Relay.NEVER);
        plant.with("object load { parent town; phases ABCN; nominal_voltage 7200; constant_impedance_A 5+0j; }");
        assertAsAlone(simulation, 0.3);
    }

    @Test
    void aBoltedFaultAmongConstantPowerLoadsDrawsWhatTheImpedancesAllow() throws Exception {
        Simulation simulation = plant.replacing(IMPEDANCE_LOAD, "constant_power_$1 2000000+600000j;")
                .run("events.0={at: 80 ms, fault: t_lv, phases: ABC}", OPEN_LOOP);
        double ratio = 12470.0 / 115000;
        Phasor ohm = new Phasor(0.005, 0.08).times(12470.0 * 12470 / 20e6).plus(ratio * ratio, new Phasor(0.3, 0.6));
        assertThat(Case.phasor(simulation.waves(), "R1.hv.ia", 0.3).abs())
                .isCloseTo(66395 * ratio * ratio / ohm.abs(), withinPercentage(0.05));
        assertThat(warnings(simulation.outcome())).isEmpty();
    }

    @Test
    void aScheduleAndABatteryStayAtTheModelsStart() throws Exception {
        plant.replacing("object line_conf", Case.SCHEDULE + "$0")
                .replacing(IMPEDANCE_LOAD, "base_power_$1 sh*1000000; impedance_fraction_$1 1; impedance_pf_$1 1;")
                .with(Case.battery(9e6));
        Simulation simulation = plant.run("events.0={at: 80 ms, fault: town, phases: AG, resistance: 10 kohm}");
        assertAsAlone(simulation, 0.075);
        double aloneW = plant.alone(Case.NOON, List.of("l0.power_in")).get(0).re();
        assertThat(aloneW).isLessThan(-5e6);
        assertThat(result(simulation).start().drawnW()).isCloseTo(aloneW, withinPercentage(0.01));
        assertThat(result(simulation).end().drawnW()).isCloseTo(aloneW, withinPercentage(0.2));
    }

    @Test
    void itsInvertersFeedAFaultAtTheirLimitAfterTheHvBreakerHasOpened() throws Exception {
        Simulation simulation = plant.with(Case.battery(9e6))
                .run("events.0={at: 80 ms, fault: t_lv, phases: ABC}", "relays.R1.trips=[CB1]");
        assertThat(result(simulation).start().drawnW()).isCloseTo(-3.09e6, withinPercentage(0.2));
        Phasor lineOverLoad = new Phasor(0.3, 0.6).times(new Phasor(24, 7).inverse());
        assertThat(Case.phasor(simulation.waves(), "R1.lv.ia", 0.2).abs())
                .isCloseTo(
                        1.2
                                * 4e6
                                / 7200
                                / lineOverLoad.plus(1, new Phasor(1, 0)).abs(),
                        withinPercentage(0.1));
        assertThat(simulation.outcome().costs().clearingS()).isCloseTo(0.16, withinPercentage(0.2));
        assertThat(simulation.outcome().costs().generationLostW().orElseThrow()).isCloseTo(9e6, withinPercentage(0.01));
    }

    @Test
    void aFuseCarriesTheFaultUntilItsModelsNextSecond() throws Exception {
        Simulation simulation = plant.with(FUSED_LATERAL).run("events.0.fault=lat", "duration=1.1 s", "step=200 us");
        assertThat(Case.phasor(simulation.waves(), "R1.lv.ia", 0.3).abs()).isCloseTo(4.0e3, withinPercentage(0.5));
        assertThat(simulation.outcome().costs().clearingS()).isCloseTo(0.92, withinPercentage(0.1));
        assertThat(Case.timeline(simulation)).contains("model: the fuse fu blows in phase A");
        assertThat(warnings(simulation.outcome())).singleElement().asString().contains("'fu'", "no time-current curve");
    }

    @Test
    void aSwingPqIslandSurvivesADistantFaultAndFeedsAnInternalOne() throws Exception {
        plant.replacing("name town;", "name town; bustype SWING_PQ;");
        String events = "events=[{at: 80 ms, open: CB1}, {at: 150 ms, fault: t_lv, phases: AG, resistance: ";
        Simulation distant = plant.run(events + "10 kohm}]");
        assertThat(Case.phasor(distant.waves(), "R1.lv.va", 0.3).abs()).isCloseTo(7.0e3, withinPercentage(0.3));
        assertThat(result(distant).island().orElseThrow().live()).isTrue();
        assertThat(distant.outcome().relays().get(0).tripNs()).isEqualTo(Relay.NEVER);

        Simulation real = plant.run(events + "1 ohm}]");
        assertThat(real.waves().peak("R1.lv.ia", 0.151, 0.17)).isGreaterThan(5e3);
        assertThat(real.outcome().relays().get(0).tripNs()).isBetween(150_000_000L, 180_000_000L);
    }

    @Test
    void aDieselFeedsAFaultThroughItsSubtransientReactance() throws Exception {
        Simulation simulation = plant.with("""
                module generators;
                object diesel_dg { name set; parent town; Rated_VA 3000000; Rated_V 12470; Xdpp 0.2; power_out_A 1; power_out_B 1; power_out_C 1; }
                """).run("events.0={at: 80 ms, fault: t_lv, phases: ABC}", OPEN_LOOP);
        Phasor setOhm = new Phasor(0.01, 0.2).times(7200.0 * 7200 / 1e6);
        Phasor lineOhm = new Phasor(0.3, 0.6);
        Phasor pathOhm = setOhm.plus(1, lineOhm).plus(1, setOhm.times(lineOhm).times(new Phasor(24, 7).inverse()));
        assertThat(Case.phasor(simulation.waves(), "R1.lv.ia", 0.3).abs())
                .isCloseTo(result(simulation).start().lowestPu() * 7200 / pathOhm.abs(), withinPercentage(0.2));
        assertThat(warnings(simulation.outcome())).singleElement().asString().contains("'set'", "Xdpp");
    }

    @Test
    void itsRecordersShowTheTripFromTheNextSecondOn() throws Exception {
        plant.with("module tape;\nobject recorder { parent town; property voltage_A.real; interval 1; file v.csv; }");
        try (Loop loop = plant.loop("duration=2.1 s", "step=200 us", "events.0.at=1.2 s")) {
            assertThat(warnings(loop.run(null))).isEmpty();
            assertThat(Files.readAllLines(loop.recorded().get("gridlabd/model/v.csv")).stream()
                            .filter(line -> !line.startsWith("#"))
                            .map(line -> Math.round(Double.parseDouble(line.split(",", -1)[1]) / 1000)))
                    .containsExactly(6L, 6L, 0L);
        }
        try (Loop loop = plant.loop("duration=1.1 s", "step=200 us", OPEN_LOOP)) {
            assertThat(warnings(loop.run(null)))
                    .singleElement()
                    .asString()
                    .contains("from 1 s on its recorders' files miss");
        }
    }

    @Test
    void aFaultOnAPhaseThatItsNodeLacksIsRefusedInTheUsersNames() {
        plant.with("""
                object node { name lat; phases BN; nominal_voltage 7200; }
                object line_configuration { name lb; z22 0.3+0.6j; }
                object overhead_line { name l2; phases BN; from town; to lat; length 500; configuration lb; }
                """);
        assertThatThrownBy(() -> plant.run("events.0.fault=lat"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("events.0.phases", "'lat' has only the phases B");
    }

    @Test
    void theNameplateIsHeldAgainstTheModelsTransformer() throws Exception {
        assertThat(warnings(
                        plant.run("transformers.T1.rating=25 MVA", "transformers.T1.lv.voltage=13.2 kV", "events=[]")
                                .outcome()))
                .satisfiesExactly(
                        ratio -> assertThat(ratio).contains("T1.hv.voltage", "115 kV to 12.47 kV"),
                        rating -> assertThat(rating).contains("T1.rating", "20 MVA"),
                        impedance -> assertThat(impedance).contains("T1.impedance", "10.0"));
        assertThatThrownBy(() -> plant.run("transformers.T1.lv.voltage=4.16 kV"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("T1.lv.voltage", "12.47 kV");
        assertThatThrownBy(plant.replacing("DELTA_GWYE", "WYE_WYE")::run)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("T1.vector-group", "'xf' is WYE_WYE", "YNyn0");
    }

    @Test
    void aDeltaWindingIsNoEarth() throws Exception {
        Simulation simulation = plant.replacing("DELTA_GWYE", "DELTA_DELTA")
                .replacing("name town; phases ABCN", "name town; phases ABCD")
                .run("transformers.T1.vector-group=Dd0", "events.0.fault=lv");
        assertThat(simulation.outcome().costs().faults().orElseThrow()).isZero();
        assertThat(Case.phasor(simulation.waves(), "R1.lv.vb", 0.3).abs())
                .isCloseTo(
                        Math.sqrt(3)
                                * Case.phasor(simulation.waves(), "R1.lv.vb", 0.07)
                                        .abs(),
                        withinPercentage(0.1));
    }
}
