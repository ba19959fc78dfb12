package org.relayloop.internal.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScaleTest {
    @TempDir
    Path folder;

    private Bay fault() {
        return new Bay(folder, 0.7).internalFault(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"seed=1", Bay.CTS})
    void kiloamperesWithNoUnitAreNamedAndNoCtRatioIsForcedOnThem(String change) {
        Bay.Result result = fault().times(".*", 1e-3).replay(change);
        assertThat(result.warnings())
                .singleElement()
                .asString()
                .contains("hv.ia", "lv.ic", "far too small", "kiloamperes");
        assertThat(result.notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ",1,1,S", ",,,S", ",1,1,P"})
    void secondaryValuesWithNoRatioWarnUntilTheStudyGivesOne(String ending) {
        Bay bay = fault().secondary();
        assertThat(bay.replay(bay.comtrade(ending)).warnings())
                .singleElement()
                .asString()
                .contains("far too small", "secondary values", "relays.R1.cts");
        Bay.Result scaled = bay.replay(bay.comtrade(ending), Bay.CTS);
        assertThat(scaled.warnings()).isEmpty();
        assertThat(scaled.notes()).singleElement().asString().contains("hv.ic by 300", "lv.ic by 1500");
        assertThat(scaled.trips()).isTrue();
        assertThat(scaled.tripNs()).isEqualTo(fault().replay().tripNs());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ",1,1,S", ",1,1,P", ",300,1,P"})
    void primaryValuesAreNeverScaled(String ending) {
        for (Bay bay : List.of(
                fault(),
                new Bay(folder, 0.01).exciting(0.003, 0),
                new Bay(folder, 0.002).exciting(0.004, 0).voltages(1),
                new Bay(folder, 0).exciting(0.005, 0),
                new Bay(folder, 0).exciting(0.005, Bay.EVENT_S).voltages(1),
                new Bay(folder, 0).inrush(4))) {
            Bay.Result result = bay.replay(bay.comtrade(ending), Bay.CTS);
            assertThat(result.warnings()).isEmpty();
            assertThat(result.notes()).isEmpty();
            assertThat(result.inputs()).isEqualTo(bay.replay().inputs());
        }
    }

    @Test
    void anIdleOrLightlyLoadedUnitIsSound() {
        for (double loadPu : new double[] {0, 0.001, 0.004, 0.01, 0.025}) {
            assertThat(new Bay(folder, loadPu)
                            .exciting(0.004, 0)
                            .replay(Bay.CTS)
                            .warnings())
                    .as("%s", loadPu)
                    .isEmpty();
        }
        assertThat(new Bay(folder, 0)
                        .exciting(0.005, Bay.EVENT_S)
                        .replay(Bay.CTS)
                        .warnings())
                .isEmpty();
        assertThat(new Bay(folder, 0).inrush(0.1).replay(Bay.CTS).warnings()).isEmpty();
    }

    @Test
    void nothingIsScaledTwice() {
        Bay bay = fault().times(".*", 1.0 / 300);
        Bay.Result byTheFile = bay.replay(bay.comtrade(",300,1,S"), Bay.CTS);
        Bay.Result byTheScale = fault().times("hv.*", 1.0 / 300)
                .replay(
                        Bay.CTS,
                        "relays.R1.channels={hv.ia: {channel: 1, scale: 300}, hv.ib: {channel: 2, scale: 300}, hv.ic: {channel: 3, scale: 300}}");
        for (Bay.Result result : List.of(byTheFile, byTheScale)) {
            assertThat(result.warnings()).isEmpty();
            assertThat(result.notes()).isEmpty();
            assertThat(result.inputs().get(4))
                    .isCloseTo(fault().replay().inputs().get(4), within(1e-6));
        }
    }

    @Test
    void oneSideAloneMayBeSecondaryAndReversed() {
        Bay.Result result = fault().times("lv.*", -1.0 / 1500)
                .replay(
                        Bay.CTS,
                        "relays.R1.channels={lv.ia: {channel: 4, scale: -1}, lv.ib: {channel: 5, scale: -1}, lv.ic: {channel: 6, scale: -1}}");
        assertThat(result.warnings()).isEmpty();
        assertThat(result.notes()).singleElement().asString().contains("lv.ia").doesNotContain("hv.ia");
        assertThat(result.tripNs()).isEqualTo(fault().replay().tripNs());
    }

    @Test
    void withNoLoadTheSizeOfTheEventTellsAndTheDoubtIsSaid() {
        Bay bay = new Bay(folder, 0).internalFault(5).secondary();
        assertThat(bay.replay().warnings()).singleElement().asString().contains("far too small");
        Bay.Result guessed = bay.replay(Bay.CTS);
        assertThat(guessed.trips()).isTrue();
        assertThat(guessed.warnings()).singleElement().asString().contains("by 300", "Only the small size");
        Bay.Result stated = bay.replay(bay.comtrade(",1,1,S"), Bay.CTS);
        assertThat(stated.trips()).isTrue();
        assertThat(stated.warnings()).isEmpty();
        Bay.Result vouched = bay.replay(Bay.CTS, "relays.R1.channels={hv.ia: {channel: 1, scale: 1}}");
        assertThat(vouched.trips()).isFalse();
        assertThat(vouched.warnings()).isEmpty();
        assertThat(new Bay(folder, 0).inrush(4).times(".*", 1e-3).replay().warnings())
                .singleElement()
                .asString()
                .contains("far too small", "kiloamperes");
    }

    @Test
    void withNoLoadSecondaryVoltagesShowThatTheCurrentsAreToo() {
        Bay bay = new Bay(folder, 0).internalFault(120).secondary().voltages(1.0 / 1100);
        Bay.Result result = bay.replay(Bay.CTS, "relays.R1.vts={hv: {ratio: 1100:1}}");
        assertThat(result.notes()).singleElement().asString().contains("hv.ic by 300");
        assertThat(result.inputs().get(3))
                .isCloseTo(
                        new Bay(folder, 0).internalFault(120).replay().inputs().get(3), within(1e-6));
    }

    @Test
    void withNoLoadAnExternalFaultThatTheRatiosBalanceIsScaled() {
        Bay bay = new Bay(folder, 0);
        for (int phase = 0; phase < 3; phase++) {
            bay.add("hv.i" + Bay.letter(phase), Bay.afterEvent(Bay.sine(11 * Bay.HV_PEAK_A / 40, -120 * phase)));
            bay.add("lv.i" + Bay.letter(phase), Bay.afterEvent(Bay.sine(-11 * Bay.LV_PEAK_A / 400, -120 * phase)));
        }
        Bay.Result result = bay.replay("relays.R1.cts={hv: {ratio: 200:5}, lv: {ratio: 2000:5}}");
        assertThat(result.warnings()).isEmpty();
        assertThat(result.trips()).isFalse();
    }

    @Test
    void aTerminalFaultOnAStrongBusIsNotTooLarge() {
        assertThat(new Bay(folder, 0).internalFault(180).replay().warnings()).isEmpty();
        assertThat(new Bay(folder, 0).internalFault(5000).replay().warnings())
                .singleElement()
                .asString()
                .contains("far too large");
    }

    @Test
    void aSmallFaultWithNoLoadIsOnlyDoubted() {
        Bay.Result result = new Bay(folder, 0).internalFault(0.1).replay(Bay.CTS);
        assertThat(result.warnings()).singleElement().asString().contains("may be far too small");
        assertThat(result.inputs())
                .isEqualTo(new Bay(folder, 0).internalFault(0.1).replay().inputs());
        assertThat(new Bay(folder, 0.02).internalFault(0.1).replay(Bay.CTS).warnings())
                .isEmpty();
        assertThat(new Bay(folder, 0)
                        .internalFault(0.1)
                        .voltages(1)
                        .replay(Bay.CTS)
                        .warnings())
                .isEmpty();
    }

    @Test
    void aNeutralNeedsItsOwnRatio() {
        Bay bay = new Bay(folder, 0.7).externalEarthFault(1).secondary().times("hv.in", 1.0 / 100);
        assertThat(bay.replay(Bay.CTS).warnings().get(0)).contains("hv.in", "no ratio");
        Bay.Result result = bay.replay(Bay.CTS, "relays.R1.cts.hv.in={ratio: 100:1}");
        assertThat(result.warnings()).isEmpty();
        assertThat(result.trips()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"1000, far too large", "300, far too large", "8, 5.6 times the rated current from the start"})
    void currentsThatAreTooLargeAreNamed(double factor, String finding) {
        assertThat(fault().times(".*", factor).replay().warnings())
                .singleElement()
                .asString()
                .contains("hv.ia", finding);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0.001    | kilovolts
        0.000909 | relays.R1.vts.hv
        0.2      | fits the lv side
        0.577    | 58 %
        1.732    | 173 %
        1000     | far too much
        """)
    void voltagesOfTheWrongSizeAreNamed(double sizePu, String finding) {
        assertThat(new Bay(folder, 0.7).voltages(sizePu).replay().warnings())
                .singleElement()
                .asString()
                .contains("hv.va, hv.vb and hv.vc", finding);
    }

    @ParameterizedTest
    @ValueSource(strings = {"110 kV:100 V", "110000/100", "1100:1", "110kV/\u221a3 : 100V/\u221a3"})
    void theVtRatioScalesSecondaryVoltagesAndNoOthers(String ratio) {
        String vts = "relays.R1.vts={hv: {ratio: '" + ratio + "'}}";
        Bay.Result primary = new Bay(folder, 0.7).voltages(1).replay(vts);
        Bay.Result secondary = new Bay(folder, 0.7).voltages(1.0 / 1100).replay(vts);
        assertThat(primary.notes()).isEmpty();
        assertThat(secondary.warnings()).isEmpty();
        assertThat(secondary.notes()).singleElement().asString().contains("hv.vc by 1100");
        assertThat(secondary.inputs().get(1)).isCloseTo(primary.inputs().get(1), within(1e-3));
    }

    @Test
    void aVtRatioNeedsBothVoltages() {
        assertThatThrownBy(() -> fault().replay("relays.R1.vts={hv: {ratio: 100 V:110 kV}}"))
                .hasMessageContaining("vts.hv.ratio")
                .hasMessageContaining("the primary first");
    }
}
