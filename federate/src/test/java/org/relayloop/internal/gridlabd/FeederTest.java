package org.relayloop.internal.gridlabd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.link.DirectPort;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.plant.FeederResult;
import org.relayloop.internal.study.Study;
import org.relayloop.relay.Relay;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;
import org.relayloop.testing.Tools;
import org.relayloop.testing.Waves;

@Tag("simulator")
class FeederTest {
    private static final String CALM = "events=[]";
    private static final String SCHEDULED_LOAD = "base_power_$1 sh*1000000; power_fraction_$1 1; power_pf_$1 1;";
    private static final String CONSTANT_LOAD = "constant_power_(.) 2000000\\+600000j;";

    private Case feeder;

    @BeforeAll
    static void findGridlabd() {
        Tools.requireWheel("gridlabd");
    }

    @BeforeEach
    void copyTheBase(@TempDir Path folder) throws IOException {
        feeder = new Case(folder, "f-base");
    }

    @AfterEach
    void nothingIsLeft() throws IOException {
        Tools.assertNothingLeftBehind();
    }

    private static FeederResult result(Simulation simulation) {
        return simulation.outcome().feeders().get(0);
    }

    /** Holds what the bay delivers at a time against GridLAB-D alone, with its head at the bay's voltages. */
    private void assertAsAlone(Simulation simulation, double atS, String clock, double expectedW) throws Exception {
        Waves waves = simulation.waves();
        Phasor back = Phasor.polar(1, -Case.phasor(waves, "R1.lv.va", atS).angleRad());
        List<String> words = new ArrayList<>(List.of("l1.power_in"));
        for (String phase : List.of("a", "b", "c")) {
            words.add("head.voltage_" + phase.toUpperCase(java.util.Locale.ROOT) + "="
                    + Glm.complex(Case.phasor(waves, "R1.lv.v" + phase, atS).times(back)));
        }
        double aloneW = feeder.alone(clock, words).get(0).re();
        assertThat(Case.deliveredW(waves, atS))
                .isCloseTo(aloneW, withinPercentage(0.1))
                .isCloseTo(expectedW, withinPercentage(1));
    }

    private void assertStartsAsAlone(double expectedW) throws Exception {
        Simulation simulation = feeder.run(CALM, "duration=100 ms");
        assertThat(simulation.outcome().warnings()).isEmpty();
        assertThat(result(simulation).start().drawnW())
                .isCloseTo(Case.deliveredW(simulation.waves(), 0.05), withinPercentage(0.05));
        assertAsAlone(simulation, 0.1, Case.NOON, expectedW);
    }

    @Test
    void aScheduleStandsAtTheModelsStartOrAtTheTimeOfDay() throws Exception {
        feeder.replacing(CONSTANT_LOAD, SCHEDULED_LOAD).replacing("object line_conf", Case.SCHEDULE + "$0");
        assertStartsAsAlone(3.02e6);
        assertAsAlone(feeder.run(CALM, "time-of-day=13:00"), 0.3, "2020-07-01 13:00:00", 6.07e6);
        assertThat(result(feeder.run(CALM, "time-of-day=1:30")).start().drawnW())
                .isCloseTo(3.02e6, withinPercentage(0.2));
    }

    @Test
    void aBatteryIsNotEmpty() throws Exception {
        feeder.with(Case.battery(3e6));
        assertStartsAsAlone(3.02e6);
    }

    @Test
    void playersWeatherAndIncludesAreFoundFromTheModelsFolder() throws Exception {
        feeder.file("data/later.player", Case.NOON + ",1000000+0j\n2020-07-01 12:15:00,2000000+0j\n")
                .file(
                        "parts/play.glm",
                        "object player { parent town; property constant_power_A; file data/later.player; }\n")
                .file(
                        "w.csv",
                        "$lat_deg=40\n$long_deg=-100\ntemperature,humidity\n01:01:00:00:00,70,0.5\n12:31:00:00:00,70,0.5\n")
                .with("""
                        module tape;
                        module climate;
                        #include "parts/play.glm"
                        object csv_reader { name rd; filename "w.csv"; }
                        object climate { name wx; tmyfile "w.csv"; reader rd; }
                        """);
        assertStartsAsAlone(5.06e6);
    }

    @Test
    void aChildCapacitorASweepWithNoSwingAndExportOnOnePhase() throws Exception {
        feeder.replacing("NR", "FBS")
                .replacing("bustype SWING;", "")
                .replacing("constant_power_A 2000000\\+600000j", "constant_power_A -50000+0j")
                .with(
                        "object capacitor { name cap; parent town; phases ABCN; phases_connected ABCN; cap_nominal_voltage 7200;"
                                + " capacitor_A 200000; capacitor_B 200000; capacitor_C 200000; switchA CLOSED; switchB CLOSED; switchC CLOSED; control MANUAL; }");
        assertStartsAsAlone(4.0e6);
    }

    @Test
    void aCapacitorWithNoParentACableAndAClockInSummerTimeAndAmericanDates() throws Exception {
        feeder.replacing("timezone UTC0", "timezone PST+8PDT")
                .replacing("NR;", "NR; line_capacitance true;")
                .replacing(CONSTANT_LOAD, SCHEDULED_LOAD)
                .replacing("object line_conf", Case.SCHEDULE + "$0")
                .with("""
                object underground_line_conductor { name core; outer_diameter 1.29; conductor_gmr 0.0171; conductor_diameter 0.567; conductor_resistance 0.41; neutral_gmr 0.00208; neutral_resistance 14.87; neutral_diameter 0.0641; neutral_strands 13; insulation_relative_permitivitty 2.3; }
                object line_spacing { name flat; distance_AB 0.5; distance_BC 0.5; distance_AC 1; }
                object line_configuration { name cable; conductor_A core; conductor_B core; conductor_C core; spacing flat; }
                object underground_line { phases ABC; from town; to bank; length 30000; configuration cable; }
                object capacitor { name bank; phases ABC; phases_connected ABC; nominal_voltage 7200; capacitor_A 400000; switchA CLOSED; control MANUAL; control_level INDIVIDUAL; }
                """);
        Simulation simulation =
                feeder.with("#set dateformat=US").run(CALM, "time-of-day=13:00", "duration=1.1 s", "step=200 us");
        assertThat(simulation.outcome().warnings()).isEmpty();
        feeder.replacing("#set dateformat=US", "");
        assertAsAlone(simulation, 1.1, "2020-07-01 13:00:00", 6.09e6);
    }

    @Test
    void housesOnASplitPhaseAreDrawnFromTheSeedAndAnswerASag() throws Exception {
        feeder.replacing("clock \\{", "#set randomseed=7\n$0")
                .replacing(CONSTANT_LOAD, "")
                .with("""
                module residential;
                object transformer_configuration { name pole; connect_type SINGLE_PHASE_CENTER_TAPPED; powerB_rating 500; primary_voltage 7200; secondary_voltage 120; impedance 0.006+0.0136j; }
                object transformer { phases BS; from town; to service; configuration pole; }
                object triplex_node { name service; phases BS; nominal_voltage 120; }
                object triplex_line_configuration { name drop; z11 0.9+0.7j; z12 0.3+0.5j; z21 -0.3-0.5j; z22 -0.9-0.7j; }
                object triplex_line { phases BS; from service; to homes; length 30; configuration drop; }
                object triplex_meter { name homes; phases BS; nominal_voltage 120; }
                object triplex_load { parent homes; phases BS; nominal_voltage 120; base_power_2 9000; current_fraction_2 1; current_pf_2 0.9; }
                object house:..20 { parent homes; floor_area random.uniform(1500,2500); }
                """);
        Simulation simulation = feeder.run();
        assertThat(simulation.outcome().warnings()).isEmpty();
        double startW = result(simulation).start().drawnW();
        assertThat(startW).isGreaterThan(5e4);
        assertAsAlone(simulation, 0.075, Case.NOON, startW);
        assertThat(result(simulation).end().drawnW()).isBetween(0.8 * startW, 0.99 * startW);
    }

    @Test
    void aSubstationsHeadFollowsASagAndItsLoadsKeepTheirPower() throws Exception {
        Simulation plain = feeder.run();
        assertAsAlone(plain, 0.3, Case.NOON, 6.11e6);
        feeder.replacing(
                "object node \\{ name head;", "object substation { name head; positive_sequence_voltage 7200;");
        Simulation substation = feeder.run("duration=1.1 s");
        assertThat(substation.outcome().warnings()).isEmpty();
        assertThat(result(substation).end().drawnW())
                .isCloseTo(result(plain).end().drawnW(), withinPercentage(0.01));
    }

    @Test
    void aRegulatorStartsOnTheTapThatTheBaysVoltageCallsFor() throws Exception {
        feeder.replacing("from head; to town", "from boosted; to town")
                .replacing("name l1;", "name l2;")
                .with("""
                object node { name boosted; phases ABCN; nominal_voltage 7200; }
                object regulator_configuration { name taps; connect_type WYE_WYE; band_center 7300; band_width 90; time_delay 30; raise_taps 16; lower_taps 16; regulation 0.1; Control OUTPUT_VOLTAGE; Type B; }
                object regulator { name l1; phases ABCN; from head; to boosted; configuration taps; }
                """);
        Simulation low = feeder.run(CALM, "sources.grid.voltage=108 kV");
        assertAsAlone(low, 0.3, Case.NOON, 6.08e6);
        // The head is the lowest node. With the tap of the model's own voltage, the town would be.
        assertThat(result(low).start().lowestPu())
                .isCloseTo(Case.phasor(low.waves(), "R1.lv.va", 0.3).abs() / 7200, within(1e-3));
    }

    @Test
    void itsClockKeepsTheStudysSecondsAndItsRecordersComeWithTheResults() throws Exception {
        Path outside = feeder.folder.resolve("absolute.csv");
        feeder.file("seconds.player", Case.NOON + ",1000000+0j\n+1s,2000000+0j\n+1s,3000000+0j\n+1s,4000000+0j\n")
                .file("output/v.csv", "the user's own")
                .with("""
                        #set minimum_timestep=60
                        module tape;
                        object player { parent town; property constant_power_A; file seconds.player; }
                        object recorder { parent town; property constant_power_A; interval 1; file output/v.csv; }
                        """)
                .with("object recorder { parent town; property voltage_A; interval 1; file \"" + outside + "\"; }");
        try (Loop loop = feeder.loop(CALM, "duration=2.3 s", "step=100 us")) {
            Map<Path, String> before = feeder.contents();
            FeederResult result = loop.run(null).feeders().get(0);
            assertThat(result.start().drawnW()).isCloseTo(5.06e6, withinPercentage(0.2));
            assertThat(result.end().drawnW()).isCloseTo(7.11e6, withinPercentage(0.2));
            Map<String, Path> files = loop.recorded();
            assertThat(files).containsOnlyKeys("gridlabd/F/output/v.csv", "gridlabd/F/absolute.csv");
            assertThat(Files.readAllLines(files.get("gridlabd/F/output/v.csv")))
                    .endsWith(
                            Case.NOON + " UTC,+1e+06+0j",
                            "2020-07-01 12:00:01 UTC,+2e+06+0j",
                            "2020-07-01 12:00:02 UTC,+3e+06+0j");
            assertThat(feeder.contents()).isEqualTo(before);
        }
    }

    @Test
    void aPlayerOnItsHeadAndItsAssertionsGiveWayToTheBay() throws Exception {
        feeder.file("volts.player", Case.NOON + ",7560+0j\n").with("""
                module tape;
                module assert;
                object player { parent head; property voltage_A; file volts.player; }
                object complex_assert { parent head; target voltage_A; value 7560+0j; within 1; }
                """);
        Simulation simulation = feeder.run(CALM);
        assertThat(simulation.outcome().warnings()).isEmpty();
        assertThat(result(simulation).start().drawnW()).isCloseTo(6.08e6, withinPercentage(0.1));
    }

    @Test
    void aThreeWireFeederIsNoEarthEvenWithATransformerOnIt() throws Exception {
        feeder.replacing("ABCN", "ABCD").with("""
                object transformer_configuration { name service; connect_type DELTA_GWYE; power_rating 1000; primary_voltage 12470; secondary_voltage 480; resistance 0.01; reactance 0.05; }
                object transformer { phases ABCN; from town; to shop; configuration service; }
                object load { name shop; phases ABCN; nominal_voltage 277; constant_power_A 100000; }
                """);
        Simulation simulation =
                feeder.run("transformers.T1.vector-group=YNd1", "events.0={at: 80 ms, fault: lv, phases: AG}");
        assertThat(Case.deliveredW(simulation.waves(), 0.3))
                .isCloseTo(Case.deliveredW(simulation.waves(), 0.075), withinPercentage(0.01));
        assertThat(simulation.waves().peak("events.0.ia", 0.1, 0.3)).isLessThan(0.1);
        assertThat(simulation.outcome().costs().sagDepth()).isLessThan(0.001);
        assertThat(simulation.outcome().warnings()).isEmpty();
    }

    @Test
    void anExportingFeederFeedsAFaultAtItsLimitUntilItDropsOut() throws Exception {
        feeder.with(Case.battery(9e6));
        Simulation simulation = feeder.run(
                "events.0={at: 80 ms, fault: t1-lv, phases: ABC}",
                "relays.R1.trips=[CB1]",
                "feeders.F.inverters={current-limit: 1.1 pu, undervoltage: [[0.5 pu, 120 ms]]}");
        assertAsAlone(simulation, 0.075, Case.NOON, -2.97e6);

        // The town's load, an impedance in so deep a sag, takes the share of the line's 0.3 + 0.6j ohm.
        double limitA = 1.1 * 4e6 / 7200;
        Phasor townSiemens = new Phasor(2e6, -6e5).times(1 / (7200.0 * 7200));
        double expectedA = limitA
                / townSiemens
                        .times(new Phasor(0.3, 0.6))
                        .plus(1, new Phasor(1, 0))
                        .abs();
        assertThat(Case.phasor(simulation.waves(), "CB2.ia", 0.19).abs()).isCloseTo(expectedA, withinPercentage(1));
        assertThat(simulation.waves().peak("CB2.ib", 0.085, 0.3)).isLessThan(1.05 * Math.sqrt(2) * limitA);
        assertThat(Case.timeline(simulation)).contains("F: inv drops out on undervoltage");
        // It sees the sag through a cycle's measurement.
        assertThat(simulation.outcome().costs().clearingS()).isBetween(0.12, 0.145);
        assertThat(simulation.outcome().costs().generationLostW().orElseThrow()).isCloseTo(9e6, withinPercentage(0.01));
        assertThat(simulation.outcome().costs().loadLostW()).isCloseTo(6.03e6, withinPercentage(0.5));
    }

    @Test
    void aMatchedIslandStaysLiveThroughADistantFaultUntilItsIslandingTime() throws Exception {
        feeder.with(Case.battery(6e6));
        String events = "events=[{at: 80 ms, open: CB2}, {at: 150 ms, fault: lv, phases: AG, resistance: 10 kohm}]";
        Simulation live = feeder.run(events, "watch=[lv]");
        assertThat(result(live).island().orElseThrow().live()).isTrue();
        assertThat(Case.phasor(live.waves(), "lv.va", 0.3).abs()).isCloseTo(7100, withinPercentage(4));
        assertThat(live.outcome().warnings()).anyMatch(warning -> warning.contains("keep an island live"));

        FeederResult.Island ended = result(feeder.run(events, "feeders.F.inverters.islanding-time=100 ms"))
                .island()
                .orElseThrow();
        assertThat(ended.live()).isFalse();
        assertThat(ended.untilNs() - ended.fromNs()).isBetween(100_000_000L, 105_000_000L);
    }

    @Test
    void singlePhaseInvertersWithNoLoadRaiseTheVoltageOnlyAsFarAsTheirBridgesCan() throws Exception {
        feeder.replacing("constant_power_A 2000000\\+600000j", "constant_power_A -1000000")
                .replacing(CONSTANT_LOAD, "");
        Simulation simulation = feeder.run("events.0={at: 80 ms, open: CB2}", "watch=[lv]", "duration=400 ms");
        assertThat(simulation.waves().peak("lv.va", 0, 0.4) / (Math.sqrt(2) * 7200))
                .isBetween(1.2, 3.2);
        assertThat(Case.timeline(simulation)).contains("F: town drops out on overvoltage");
        assertThat(simulation.waves().peak("lv.va", 0.35, 0.4)).isLessThan(100);
    }

    @Test
    void aSwingPqNodeKeepsTheIslandLiveAndBackFeedsTheTransformer() throws Exception {
        feeder.replacing("name town;", "name town; bustype SWING_PQ;");
        Simulation simulation = feeder.run(
                "events=[{at: 60 ms, open: CB1}, {at: 200 ms, fault: t1-lv, phases: ABCG, resistance: 1 ohm}]",
                "relays.R1.trips=[CB1]");
        double townV = result(simulation).start().lowestPu() * 7200;
        // The gap in the supply has left the transformer drawing inrush through the line.
        Phasor dropV = Case.phasor(simulation.waves(), "R1.lv.ia", 0.19).times(new Phasor(0.3, 0.6));
        assertThat(Case.phasor(simulation.waves(), "R1.lv.va", 0.19)
                        .plus(1, dropV)
                        .abs())
                .isCloseTo(townV, withinPercentage(0.5));
        assertThat(Case.phasor(simulation.waves(), "CB2.ia", 0.3).abs())
                .isCloseTo(townV / new Phasor(1.3, 0.6).abs(), withinPercentage(0.5));
        assertThat(simulation.outcome().relays().get(0).tripNs()).isBetween(200_000_000L, 250_000_000L);
        assertThat(simulation.outcome().costs().clearingS()).isNaN();
        assertThat(simulation.outcome().warnings()).anyMatch(warning -> warning.contains("ideal source"));
    }

    @Test
    void aFeederThatIsSwitchedOnLaterTakesItsLoad() throws Exception {
        feeder.with(Case.battery(3e6));
        Simulation simulation = feeder.run("breakers.CB2.closed=false", "events.0={at: 80 ms, close: CB2}");
        assertThat(result(simulation).start().drawnW()).isZero();
        assertThat(Case.deliveredW(simulation.waves(), 0.3)).isCloseTo(6.08e6, withinPercentage(0.2));
        assertThat(simulation.outcome().relays().get(0).tripNs()).isEqualTo(Relay.NEVER);
    }

    @Test
    void ofTwoSwingNodesTheStudyNamesTheHead() throws Exception {
        feeder.replacing("NR", "FBS").with("object node { name other; phases ABCN; nominal_voltage 2400; }");
        assertThatThrownBy(feeder::run)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("head, other", "'head'");
        assertThatThrownBy(() -> feeder.run("feeders.F.head=heed")).hasMessageContaining("did you mean 'head'");
        assertThat(result(feeder.run(CALM, "feeders.F.head=head")).start().drawnW())
                .isCloseTo(6.08e6, withinPercentage(0.1));
    }

    @Test
    void inTheExampleTheSolarFarmFeedsTheFaultLongAfterTheBreakerHasOpened() {
        Study study = Repository.study("feeders/back-feed");
        Simulation simulation =
                Simulation.of(new Loop(study, listener -> Case.plant(study, listener), () -> DirectPort.link(study)));
        assertThat(simulation.outcome().expectationsMet()).isTrue();
        assertThat(simulation.waves().peak("CB1.ia", 0.16, 0.4)).isZero();
        assertThat(Case.phasor(simulation.waves(), "events.0.ia", 0.25).abs()).isGreaterThan(200);
        assertThat(simulation.outcome().costs().clearingS()).isBetween(0.16, 0.24);
        assertThat(result(simulation).generationLostW()).isGreaterThan(4e6);
    }
}
