package org.relayloop.internal.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.internal.recording.Channel;
import org.relayloop.internal.recording.Reading;
import org.relayloop.internal.recording.Recording;

class TimingTest {
    @TempDir
    Path folder;

    private Recording read(String head, int rows, IntFunction<String> row, String rate) throws IOException {
        String text = head.replace('~', '\n') + "\n"
                + IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n"));
        return new CsvRecording(
                Files.writeString(folder.resolve("r.csv"), text),
                new Reading(
                        Optional.empty(),
                        rate.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Reading.rateHz(rate))));
    }

    private static void hasEvenRows(Recording recording, int rows, double rateHz) {
        assertThat(recording.extent().rows()).isEqualTo(rows);
        assertThat(recording.extent().lastNs()).isEqualTo(Math.round((rows - 1) / rateHz * 1e9));
        assertThat(recording.extent().longestStepNs()).isLessThanOrEqualTo((long) Math.ceil(1e9 / rateHz));
    }

    @ParameterizedTest
    @CsvSource({"20000, 3", "15360, 3", "4800, 3", "1200, 3", "960, 3", "3840, 4", "1000, 2"})
    void coarseStampsAreReadAtTheRateThatTheyImply(double rateHz, int decimals) throws IOException {
        int rows = (int) (rateHz / 4);
        Recording recording = read(
                "No,Date,Time,Ia",
                rows,
                k -> String.format(Locale.ROOT, "1,02/01/2020,03:04:0%." + decimals + "f,%d", 5.00031 + k / rateHz, k),
                "");
        hasEvenRows(recording, rows, rateHz);
        assertThat(recording.warnings()).isEmpty();
        assertThat(recording.labels()).isEqualTo(2);
    }

    @Property(tries = 60, seed = "13")
    void anyRateIsFoundFromWholeMilliseconds(
            @ForAll @IntRange(min = 1100, max = 60_000) int rateHz, @ForAll @DoubleRange(max = 1) double startMs) {
        Stamps stamps = new Stamps(action -> IntStream.range(0, rateHz / 2)
                .forEach(k -> action.accept(Math.floor(startMs + 1e3 * k / rateHz) / 1e3)));
        assertThat(stamps.impliedRateHz().orElse(0)).isCloseTo(rateHz, withinPercentage(0.2));
    }

    @Test
    void lostRowsAreNoCoarseStamps() throws IOException {
        Recording few = read("time,Ia", 200, k -> (k + k / 70) / 1e3 + ",1", "");
        assertThat(few.extent().longestStepNs()).isEqualTo(2_000_000);
        assertThatThrownBy(() -> read("time,Ia", 2000, k -> (k / 20 + (k < 900 ? 0 : 30)) / 1e3 + ",1", ""))
                .hasMessageContaining("--rate");
    }

    @ParameterizedTest
    @ValueSource(strings = {"20kHz", "20 khz", "20000", "20 kS/s"})
    void aRateStandsInForTimes(String rate) throws IOException {
        Recording noTimes = read("Ia,Ib", 50, k -> k + ",2", rate);
        Recording equalTimes = read("time,Ia,Ib", 50, k -> "12:00:00," + k + ",2", rate);
        Recording noHeader = read("", 50, k -> k % 7 + ",2", rate);
        Recording counted = read("", 50, k -> k + ",1,2", rate);
        for (Recording recording : new Recording[] {noTimes, equalTimes, noHeader, counted}) {
            hasEvenRows(recording, 50, 20e3);
            assertThat(recording.analog()).hasSize(2);
            assertThat(recording.warnings()).isEmpty();
        }
    }

    @Test
    void aRateThatContradictsTheTimesWarns() throws IOException {
        Recording recording = read("time,Ia", 200, k -> k / 1e3 + ",1", "2 kHz");
        hasEvenRows(recording, 200, 2e3);
        assertThat(recording.warnings()).singleElement().asString().contains("199 ms", "--rate 2 kHz");
    }

    @Test
    void digitsOfFullWidthAreDigits() throws IOException {
        hasEvenRows(read("time,Ia", 5, k -> "\uff10\uff0e\uff10\uff10" + (char) ('\uff10' + k) + ",1", ""), 5, 1e3);
    }

    @Test
    void aTableWithNoHeaderHasItsTimesFirst() throws IOException {
        Recording recording = read("", 50, k -> k / 1e3 + ",1,2", "");
        hasEvenRows(recording, 50, 1e3);
        assertThat(recording.analog()).hasSize(2);
        assertThatThrownBy(() -> read("", 50, k -> k % 7 + ",2", "")).hasMessageContainingAll("no header", "--rate");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        time,Ia,Ib~-,-,-                 | ''
        time,Ia,Ib~[-],[kA],[kA]         | kA
        time,Ia,Ib~s,A pri,A pri         | A pri
        time,Ia,Ib~,kA,kA~---,---,---    | kA
        time,Ia,Ib~seconds,kA,n/a        | kA
        """)
    void aRowOfUnitsIsNoHeader(String head, String unit) throws IOException {
        Recording recording = read(head, 5, k -> k / 1e3 + ",1,2", "");
        assertThat(recording.analog()).extracting(Channel::name).containsExactly("Ia", "Ib");
        assertThat(recording.analog().get(0).unit()).isEqualTo(unit);
        hasEvenRows(recording, 5, 1e3);
    }
}
