package org.relayloop.internal.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.internal.formats.Recordings;
import org.relayloop.internal.recording.Reading;
import org.relayloop.internal.study.LineToLine;
import org.relayloop.relay.Relay;

/** Records of real stations, from the embedded plant: sound ones raise no warning, and each mistake is named. */
class StationReplayTest {
    private static final String BREAKER_AND_A_HALF = """
        frequency: 50 Hz
        duration: 140 ms
        step: 200 us
        sources:
          west: {bus: bus1, voltage: 132 kV, short-circuit-power: 3000 MVA}
          east: {bus: bus2, voltage: 132 kV, short-circuit-power: 1500 MVA}
        breakers:
          CB1: {from: bus1, to: t1-hv}
          CB3: {from: bus2, to: t1-hv}
          CB2: {from: t1-lv, to: lv}
        transformers:
          T1: {rating: 60 MVA, vector-group: YNd11, impedance: 12 %, hv: {bus: t1-hv, voltage: 132 kV}, lv: {bus: t1-lv, voltage: 33 kV}}
        earthing-transformers:
          ET: {bus: t1-lv, voltage: 33 kV, zero-reactance: 3 ohm, neutral-resistance: 19 ohm}
        loads:
          town: {bus: lv, voltage: 33 kV, power: 40 MW, connection: delta}
        relays:
          R1:
            protects: T1
            points:
              bay: {side: hv, currents: CB1}
              tie: {side: hv, currents: CB3}
              lv: {currents: CB2}
              earth: {side: lv, neutral: ET}
        events:
          - {at: 70 ms, fault: lv, phases: AG}
        """;
    private static final String WITH_NO_NETWORK = """
        frequency: 50 Hz
        transformers:
          T1: {rating: 60 MVA, vector-group: YNd11, impedance: 12 %, hv: {voltage: 132 kV}, lv: {voltage: 33 kV}}
        relays:
          R1: {protects: T1, points: {bay: {side: hv}, tie: {side: hv}, earth: {side: lv, neutral: ET}}}
        """;
    private static final String ONE_UNIT = """
        frequency: 50 Hz
        duration: 140 ms
        step: 200 us
        sources:
          grid: {bus: hv, voltage: 220 kV, short-circuit-power: 5000 MVA}
        breakers:
          CB1: {from: hv, to: t1-hv}
          CB2: {from: t1-lv, to: lv}
        transformers:
          T1: {rating: 100 MVA, vector-group: YNa0, impedance: 10 %, hv: {bus: t1-hv, voltage: 220 kV}, lv: {bus: t1-lv, voltage: 110 kV}}
        loads:
          town: {bus: lv, voltage: 110 kV, power: 60 MW, connection: delta}
        relays:
          R1: {protects: T1}
        events:
          - {at: 70 ms, fault: lv, phases: AG, resistance: 10 ohm}
        """;
    private static final String FEEDER = """
        frequency: 50 Hz
        relays:
          R1:
            points: {hv: {currents: CB2}}
            rated-voltage: 110 kV
            cts: {hv: {ratio: 400:1}}
            elements: {overcurrent: {pickup: 600 A, instantaneous: 1200 A}}
        """;
    private static final String ON_THE_FEEDER =
            "relays.R1={protects: CB2, cts: {hv: {ratio: 400:1}}, elements: {overcurrent: {pickup: 600 A, instantaneous: 1200 A}}}";
    private static final String INTERNAL = "events.0.fault=t1-hv";
    private static final String RATIOS =
            "relays.R1.cts={bay: {ratio: 2000:5}, tie: {ratio: 3000:5}, lv: {ratio: 1200:1}, hv.in: {ratio: 300:1}, earth: {ratio: 1000:1}}";

    /** One sample of the relay's card. */
    private static final long SAMPLE_NS = 700_000;

    @TempDir
    private Path folder;

    private StationRecord station(String... settings) {
        return new StationRecord(folder, BREAKER_AND_A_HALF, settings);
    }

    private static void agrees(StationRecord record, StationRecord.Result result) {
        assertThat(result.warnings()).isEmpty();
        assertThat(result.tripNs()).isCloseTo(record.tripNs, within(SAMPLE_NS));
    }

    private static void warnsOnce(StationRecord.Result result, String... parts) {
        assertThat(result.warnings()).singleElement().asString().contains(parts);
    }

    @ParameterizedTest
    @CsvSource({"ABC, lv, false", "ABC, bus2, false", "ACB, bus2, false", "ABC, t1-lv, true", "ACB, t1-hv, true"})
    void aRecordOfPointsGivesTheVerdictOfItsRun(String rotation, String faulted, boolean trips) throws IOException {
        StationRecord record = station("rotation=" + rotation, "events.0.fault=" + faulted);
        assertThat(record.tripNs != Relay.NEVER).isEqualTo(trips);
        agrees(record, record.replay());
        agrees(record, record.replayOn(WITH_NO_NETWORK, "rotation=" + rotation));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ABC | tie.i.   | -1 | all three CTs reversed on tie.
        ACB | bay.i.   | -1 | all three CTs reversed on bay.
        ACB | lv.i[abc] | -1 | all three CTs reversed on the lv side
        ACB | tie.ib   | -1 | a reversed CT on tie.ib
        ABC | bay.ic   | 0  | an open CT or a wrong channel on bay.ic
        ABC | earth.in | -1 | earth.in has the polarity of the sum
        ACB | earth.in | 3  | earth.in reads 3 times
        """)
    void aWrongChannelIsNamed(String rotation, String pattern, double factor, String finding) throws IOException {
        warnsOnce(station("rotation=" + rotation).times(pattern, factor).replay(), finding);
    }

    @Test
    void aRatioThatOneLoadCannotPlaceNamesEverySuspect() throws IOException {
        warnsOnce(
                station("duration=250 ms").times("bay.i.", 1.6).replay(),
                "a wrong ratio on",
                "bay",
                "the lv side",
                "would fit this load too");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ABC", "ACB"})
    void swappedLeadsAreNamedInEitherRotation(String rotation) throws IOException {
        warnsOnce(
                station("rotation=" + rotation)
                        .without(".*\\.v.")
                        .swapped("tie.ia", "tie.ib")
                        .replay(),
                "swapped phases, tie.ia with tie.ib");
    }

    @Test
    void theErrorsOfALargeTransferBetweenTheBusesAreNoMistake() throws IOException {
        assertThat(station("sources.east.angle=-15 deg", "loads.town.power=5 MW")
                        .times("bay.i.", 1.01)
                        .times("tie.i.", 0.995)
                        .replay()
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"events.0.fault=lv", "events.0.fault=bus2", INTERNAL})
    void eachPointsOwnRatioScalesItsSecondaryValues(String fault) throws IOException {
        StationRecord record = station(fault)
                .without(".*\\.v.|hv.i[abc]")
                .times("bay.i.", 1.0 / 400)
                .times("tie.i.", 1.0 / 600)
                .times("lv.i.", 1.0 / 1200)
                .times("hv.in", 1.0 / 300)
                .times("earth.in", 1e-3);
        StationRecord.Result result = record.replay(RATIOS);
        assertThat(result.warnings()).isEmpty();
        assertThat(result.tripNs() != Relay.NEVER).isEqualTo(fault.equals(INTERNAL));
        assertThat(result.notes())
                .singleElement()
                .asString()
                .contains("bay.ic by 400", "tie.ic by 600", "lv.ic by 1200", "earth.in by 1000");
        assertThat(record.replay().warnings())
                .anyMatch(warning -> warning.contains("far too small") && warning.contains("{bay: {ratio"));
    }

    @Test
    void aSidesSumCannotStandInForItsPoints() {
        assertThatThrownBy(() -> station().replay("relays.R1.channels={hv.ia: 1}"))
                .hasMessageContaining("map bay.ia and tie.ia instead");
    }

    @ParameterizedTest
    @CsvSource({"ABC, YNyn0", "ACB, YNyn0", "ABC, YNa0", "ACB, YNa0", "ABC, Dzn0", "ACB, Yzn11"})
    void everyKindOfWindingReplaysAndAReversedNeutralIsNamed(String rotation, String group) throws IOException {
        StationRecord record =
                new StationRecord(folder, ONE_UNIT, "rotation=" + rotation, "transformers.T1.vector-group=" + group);
        agrees(record, record.replay());
        String neutral = group.equals("YNa0") ? "hv.in" : "lv.in";
        warnsOnce(record.times(neutral, -1).replay(), neutral + " has the polarity");
    }

    @Test
    void anAutotransformersNeutralMayComeInOnEitherSide() throws IOException {
        StationRecord record =
                new StationRecord(folder, ONE_UNIT).swapped("hv.in", "lv.in").without("hv.in");
        agrees(record, record.replay("relays.R1.elements=restricted-earth-fault"));
        warnsOnce(record.times("lv.in", 0.5).replay(), "lv.in reads 0.5 times");
    }

    @ParameterizedTest
    @CsvSource({"ABC, lv", "ACB, lv", "ABC, t1-lv"})
    void ctsInDeltaAreMappedAsDifferences(String rotation, String faulted) throws IOException {
        StationRecord record = new StationRecord(
                folder,
                ONE_UNIT,
                "rotation=" + rotation,
                "events.0.fault=" + faulted,
                "relays.R1.elements=differential",
                "relays.R1.cts={lv: {connection: delta}}");
        assertThat(record.tripNs != Relay.NEVER).isEqualTo(faulted.equals("t1-lv"));
        agrees(record, record.inDelta("lv", 1, LineToLine.CURRENTS.lines("lv")).replay("relays.R1.cts=null"));
        agrees(record, record.without("lv.ibc").replay());
    }

    @ParameterizedTest
    @ValueSource(strings = {"ABC", "ACB"})
    void aDeltaThatIsTakenForAStarIsNamedWithAFixThatWorks(String rotation) throws IOException {
        StationRecord record = new StationRecord(folder, ONE_UNIT, "rotation=" + rotation)
                .without(".v.in")
                .inDelta("hv", 2, List.of("x", "y", "z"));
        warnsOnce(
                record.replay("relays.R1.channels={hv.ia: x, hv.ib: y, hv.ic: z}"),
                "CTs in delta on the hv side",
                "DAC",
                "the first as hv.ica");
        warnsOnce(record.replay("relays.R1.channels={hv.iab: x, hv.ibc: y, hv.ica: z}"), "DAC");
        agrees(
                record,
                record.replay(
                        "relays.R1.channels={hv.ica: {channel: x, scale: -1}, hv.iab: {channel: y, scale: -1}, hv.ibc: {channel: z, scale: -1}}"));
    }

    @Test
    void aRelayWithNoTransformerReplays() throws IOException {
        StationRecord record = new StationRecord(folder, ONE_UNIT, ON_THE_FEEDER);
        assertThat(record.tripNs).isLessThan(Relay.NEVER);
        agrees(record, record.replay());
        agrees(record, record.replayOn(FEEDER));
        agrees(record, record.replayOn(FEEDER, "relays.R1.rated-voltage=null"));
        warnsOnce(record.times("hv.ib", -1).replayOn(FEEDER), "a reversed CT on hv.ib");
        assertThat(record.times("hv.ib", -1)
                        .swapped("hv.ia", "hv.ic")
                        .replayOn(FEEDER)
                        .warnings())
                .anyMatch(warning -> warning.contains("the hv voltages rotate ABC, and the hv currents ACB"));
    }

    @Test
    void aFeedersSecondaryValuesAreScaled() throws IOException {
        StationRecord record = new StationRecord(folder, ONE_UNIT, ON_THE_FEEDER)
                .times("hv.i.", 1.0 / 400)
                .times("hv.v.", 1.0 / 1100);
        agrees(record, record.replayOn(FEEDER, "relays.R1.vts={hv: {ratio: 110 kV:100 V}}"));
        StationRecord.Result unsure = record.without("hv.v.").replayOn(FEEDER);
        warnsOnce(unsure, "by 400", "Only the small size");
        assertThat(unsure.tripNs()).isCloseTo(record.tripNs, within(SAMPLE_NS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ABC", "ACB"})
    void aRecordsRotationIsFoundWithNoStudy(String rotation) throws IOException {
        StationRecord record = new StationRecord(folder, ONE_UNIT, "rotation=" + rotation);
        assertThat(RecordRotation.of(Recordings.open(record.times("lv.ia", -1).csv(), Reading.AS_WRITTEN)))
                .isEqualTo(rotation);
        assertThat(RecordRotation.of(
                        Recordings.open(record.swapped("hv.ib", "hv.ic").csv(), Reading.AS_WRITTEN)))
                .contains("ABC in channels", "ACB in channels", "swapped");
    }
}
