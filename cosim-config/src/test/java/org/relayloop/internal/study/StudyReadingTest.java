package org.relayloop.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.network.Transformer;
import org.relayloop.relay.CardSettings;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.RelaySettings;
import org.relayloop.relay.Settings;

class StudyReadingTest {
    private static final String BARE =
            "transformers.T1={rating: 20 MVA, vector-group: Dyn1, impedance: 10 %, load-loss: 100 kW,"
                    + " no-load-current: 0.3 %, hv: {bus: t1-hv, voltage: 154 kV}, lv: {bus: t1-lv, voltage: 12.7 kV}}";

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-8, false",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "windows-1252, false"
    })
    void anyEncodingMeansTheSame(String charset, boolean marked, @TempDir Path folder) throws IOException {
        String text = (marked ? "\ufeff" : "")
                + (Studies.text() + "step: 50 µs\n")
                        .replace("0 deg", "0°")
                        .replace("154 kV", "154\u00a0kV")
                        .replace("\n", "\r\n");
        Path file = Files.write(folder.resolve("study.yaml"), text.getBytes(Charset.forName(charset)));
        assertThat(Studies.meaning(Studies.FORMAT.read(file, List.of()))).isEqualTo(Studies.meaning(Studies.with()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "step=50us",
                "step=50 \u03bcs",
                "step=0.05 ms",
                "step=5e-5",
                "sources.grid.resistance=0.5 \u03a9",
                "sources.grid.resistance=500 m\u2126",
                "sources.grid.resistance=+.5Ohm",
                "sources.grid.voltage=154000",
                "transformers.T1.vector-group=Ynd1",
                "events.0.phase=b",
                "events.0.from=0.6",
                "events.0.to=null",
                "relays.R1.elements.differential.cross-blocking=No",
                "relays.R1.elements.differential.pickup=4.2 %",
                "format=1"
            })
    void anotherSpellingMeansTheSame(String assignment) {
        assertThat(Studies.meaning(Studies.with(assignment))).isEqualTo(Studies.meaning(Studies.with()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u00a0", "\u202f", "\u3000", "\u200b "})
    void anOddSpaceBesideThePunctuationIsASpace(String space) {
        String text = Studies.text()
                .replace(": ", ":" + space)
                .replace("\n  ", "\n " + space)
                .replace("- {", "-" + space + "{")
                .replace("duration:", "duration" + space + ":");
        assertThat(Studies.meaning(Studies.parse(text))).isEqualTo(Studies.meaning(Studies.with()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Bay_7      | Bay_7
            Bay:_7     | Bay:_7
            'Bay_:_7'  | Bay_:_7
            """)
    void aNoBreakSpaceWithinATextStays(String written, String name) {
        String text = Studies.text().replaceFirst("name: .*", "name: " + written.replace('_', '\u00a0'));
        assertThat(Studies.parse(text).name()).isEqualTo(name.replace('_', '\u00a0'));
    }

    @Test
    void aMarkdownFenceIsPassedOver(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("study.yaml"), "```yaml\n" + Studies.text() + "```\n");
        assertThat(Studies.meaning(Studies.FORMAT.read(file, List.of()))).isEqualTo(Studies.meaning(Studies.with()));
    }

    @Test
    void aliasesAndMergesAreFilledIn() {
        String text = Studies.text()
                .replace("CB1: {", "CB1: &cb {")
                .replace("to: lv, opening-time: 33 ms", "to: lv, <<: *cb");
        assertThat(Studies.meaning(Studies.parse(text))).isEqualTo(Studies.meaning(Studies.with()));
    }

    @Test
    void setReachesNamesWithDotsAndCurrentsInAmperes() {
        RelaySettings settings = Studies.with(
                        "relays.R1.card.channels.hv.ia.gain-error=1 %",
                        "relays.R1.elements.differential.pickup=41.24 A")
                .relays()
                .get(0)
                .settings();
        assertThat(settings.card().channels().get("hv.ia").number(CardSettings.PER_CHANNEL.get(0)))
                .isEqualTo(0.01);
        Settings differential = settings.elements().get(1).settings();
        assertThat(differential.number(differential.declared().get(0))).isCloseTo(0.2, withinPercentage(0.01));
    }

    @Test
    void aBareNameplateGivesEqualHalves() {
        Transformer transformer =
                Studies.with(BARE).scenario().network().transformers().get(0);
        double lvBaseOhm = 12.7e3 * 12.7e3 / 20e6;
        assertThat(transformer.sides().get(1).resistanceOhm()).isCloseTo(0.0025 * lvBaseOhm, withinPercentage(1e-9));
        assertThat(transformer.sides().get(1).leakageH() * 120 * Math.PI)
                .isCloseTo(Math.sqrt(0.01 - 0.005 * 0.005) / 2 * lvBaseOhm, withinPercentage(1e-9));
        assertThat(transformer.sides().get(0).resistanceOhm())
                .isCloseTo(0.0025 * 3 * 154e3 * 154e3 / 20e6, withinPercentage(1e-9));
    }

    @Test
    void aRelaysOwnNameplateLeavesThePlantAlone() {
        Study study = Studies.with("relays.R1.nameplate={impedance: 20 %, hv: {tap: 5 %}}");
        Nameplate told = study.relays().get(0).settings().nameplate();
        assertThat(told.impedancePu()).isCloseTo(0.2, within(1e-12));
        assertThat(told.windings().get(0).tap()).isEqualTo(0.05);
        assertThat(study.scenario()).isEqualTo(Studies.with().scenario());
    }

    @Test
    void otherWaysToGiveAPartAgreeWithTheirDefinitions() {
        Network network = Studies.with(
                        "sources.grid={bus: far, voltage: 100 kV, short-circuit-power: 2000 MVA, x-over-r: 0.75}",
                        "lines.L={from: far, to: hv, length: 20 km, per-km: {resistance: 0.1, reactance: 0.4, zero-resistance: 0.3, capacitance: 9 nF}}",
                        "loads.town.power-factor=0.8",
                        "capacitors.C={bus: lv, voltage: 10 kV, reactive-power: 3 Mvar, connection: delta}")
                .scenario()
                .network();
        assertThat(network.sources().get(0).impedance().resistanceOhm()).isCloseTo(4, within(1e-9));
        assertThat(network.sources().get(0).impedance().zeroInductanceH() * 120 * Math.PI)
                .isCloseTo(3, within(1e-9));
        assertThat(network.lines().get(0).impedance().zeroResistanceOhm()).isCloseTo(6, within(1e-9));
        assertThat(network.lines().get(0).zeroCapacitanceF()).isCloseTo(180e-9, within(1e-18));
        assertThat(network.loads().get(0).reactivePowerVar()).isCloseTo(41.25e6, within(1e-3));
        assertThat(network.capacitors().get(0).capacitanceF() * 120 * Math.PI).isCloseTo(0.01, within(1e-12));
    }
}
