package org.relayloop.internal.comtrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.formats.Recordings;
import org.relayloop.internal.recording.Channel;
import org.relayloop.internal.recording.Contents;
import org.relayloop.internal.recording.Cursor;
import org.relayloop.internal.recording.Reading;
import org.relayloop.internal.recording.Recording;
import org.relayloop.testing.Checkout;

class ComtradeTest {
    private static final String CFG = """
            Station,Relay 7,1999
            3,2A,1D
            1,IA,A,,A,0.5,1,0,-32767,32767,600,5,S
            2,VA,A,,kV,2,0,0,-32767,32767,1,1,P
            1,Trip,,,0
            50
            1
            1000,4
            01/02/2020,10:00:00.000000
            01/02/2020,10:00:00.002000
            ASCII
            1
            """;
    private static final String DAT = "1,0,10,1,0\n2,1000,20,2,0\n3,2000,30,3,1\n4,3000,40,4,1\n";
    private static final String PLAIN = "time,IA,VA,Trip\n0,6,2,0\n0.001,11,4,0\n0.002,16,6,1\n0.003,21,8,1\n";

    @TempDir
    Path folder;

    private Contents read(String cfg, String dat) throws IOException {
        return read(cfg.getBytes(StandardCharsets.UTF_8), dat.getBytes(StandardCharsets.UTF_8));
    }

    private Contents read(byte[] cfg, byte[] dat) throws IOException {
        Files.write(folder.resolve("r.DAT"), dat);
        return Contents.of(Files.write(folder.resolve("r.cfg"), cfg));
    }

    private static byte[] binary(int... numberStampValue) {
        ByteBuffer bytes = ByteBuffer.allocate(14 * numberStampValue.length / 3).order(ByteOrder.LITTLE_ENDIAN);
        for (int k = 0; k < numberStampValue.length; k += 3) {
            bytes.putInt(numberStampValue[k])
                    .putInt(numberStampValue[k + 1])
                    .putShort((short) numberStampValue[k + 2])
                    .putShort((short) 1)
                    .putShort((short) 0);
        }
        return bytes.array();
    }

    private static byte[] binaryCfg(String from, String to) {
        return CFG.replace("ASCII", "binary").replace(from, to).getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void everyThirdPartyFileGivesItsValues() throws IOException {
        Path shared = Checkout.shared("comtrade");
        for (JsonNode expected :
                new ObjectMapper().readTree(shared.resolve("expected.json").toFile())) {
            String name = expected.get("cfg").asText();
            Path file = shared.resolve(name);
            if (!name.endsWith(".cff")) {
                Files.write(
                        folder.resolve("r.dat"),
                        Files.readAllBytes(shared.resolve(expected.get("dat").asText())));
                file = Files.write(folder.resolve("r.cfg"), Files.readAllBytes(file));
            }
            Recording recording = Recordings.open(file, Reading.AS_WRITTEN);
            List<String> names = new ArrayList<>();
            expected.get("analog_names").forEach(each -> names.add(each.asText()));
            assertThat(recording.analog().stream().map(Channel::name))
                    .as(name)
                    .startsWith(names.toArray(String[]::new));
            assertThat(recording.statusNames())
                    .as(name)
                    .hasSize(expected.get("status").asInt());
            assertThat(recording.extent().rows())
                    .as(name)
                    .isEqualTo(expected.get("rows_in_dat").asLong());
            // The times of the files with gaps are given only to a millisecond.
            assertThat((double) recording.extent().lastNs() / 1e9)
                    .as(name)
                    .isCloseTo(
                            expected.get("last_time_s").asDouble(),
                            within(name.startsWith("py3comtrade") ? 5e-4 : 2e-6));
            try (Cursor rows = recording.open()) {
                for (long row = 1; rows.next(); row++) {
                    JsonNode values = expected.path(
                            row == 1 ? "first_row" : row == recording.extent().rows() ? "last_row" : "");
                    for (int c = 0; c < values.size(); c++) {
                        double value = values.get(c).isNull()
                                ? Double.NaN
                                : values.get(c).asDouble();
                        assertThat(rows.analog(c))
                                .as(name)
                                .isCloseTo(value, within(values.get(c).isNull() ? 0 : 1e-9 * Math.abs(value) + 1e-12));
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Station,Relay 7,1999 | Station,7 | 1,0,10 | 1,0,10
        Station,Relay 7,1999 | ,text id,2000 | 1,0,10 | 1,0, +00010
        1000,4 | 1000.000000,0004 | 2,1000 | 2,
        10:00:00.000000 | 10:0:0.0 | ,1000, | ,0,
        1000,4 | 0,4 | 1,0,10 | 1,0,1.0e1
        ,600,5,S | '' | 1,0,10 | 1,0,10
        ASCII | ascii | 40,4,1 | '40,4,1,'
        """)
    void anOrdinaryFileReadsAsACleanOne(String cfgFrom, String cfgTo, String datFrom, String datTo) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r\r\n", "\r", "\n\n")) {
            Contents contents = read(
                    CFG.replace(cfgFrom, cfgTo).replace("\n", end) + (char) 0x1a,
                    DAT.replace(datFrom, datTo).replace("\n", end) + (char) 0x1a);
            assertThat(contents.warnings()).isEmpty();
            assertThat(contents.table()).isEqualTo(PLAIN);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, Ток фазы А",
        "IBM866, Ток фазы А",
        "GBK, 高压侧电流",
        "ISO-8859-1, Medição",
        "UTF-16, Ток",
        "UTF-8, 电流"
    })
    void legacyNamesAreRecognised(String charset, String name) throws IOException {
        assertThat(read(CFG.replace("IA", name).getBytes(charset), DAT.getBytes(StandardCharsets.UTF_8))
                        .table())
                .startsWith("time," + name + ",");
    }

    @Test
    void theEncodingCanBeOverruled() throws IOException {
        Charset japanese = Charset.forName("Shift_JIS");
        read(CFG.replace("IA", "電流").getBytes(japanese), DAT.getBytes(StandardCharsets.UTF_8));
        Recording recording =
                Recordings.open(folder.resolve("r.DAT"), new Reading(Optional.of(japanese), OptionalDouble.empty()));
        assertThat(recording.analog().get(0).name()).isEqualTo("電流");
    }

    @Test
    void aSingleFileMayHaveIrregularMarkers() throws IOException {
        Path file = Files.writeString(
                folder.resolve("r.CFF"),
                "--- file type  CFG ---\n" + CFG + "-- file type: HDR --\nA note\n-- File type  DAT ---\n" + DAT);
        assertThat(Contents.of(file).table()).isEqualTo(PLAIN);
    }

    @Test
    void timesFollowSeveralRatesAndTheGapsThatStampsShow() throws IOException {
        String twoRates = CFG.replace("1\n1000,4", "2\n1000,2\n500,4");
        assertThat(read(twoRates, DAT.replaceAll(",[123]000,", ",,")).times())
                .containsExactly("0", "0.001", "0.003", "0.005");
        assertThat(read(twoRates, "1,-500,1,1,0\n2,500,1,1,0\n3,99500,1,1,0\n4,101500,1,1,0\n")
                        .warns("1 gap")
                        .times())
                .containsExactly("0", "0.001", "0.1", "0.102");
        assertThat(read(CFG, DAT.replace("3,2000,30,3,1\n", ""))
                        .warns("rows are missing")
                        .times())
                .containsExactly("0", "0.001", "0.003");
    }

    @Test
    void stampsThatWrapGoOn() throws IOException {
        assertThat(read(binaryCfg("1\n1000,4", "0\n0,4"), binary(1, -1500, 1, 2, -500, 1, 3, 500, 1, 4, 2500, 1))
                        .times())
                .containsExactly("0", "0.001", "0.002", "0.004");
    }

    @Test
    void missingValuesStayEmpty() throws IOException {
        assertThat(read(CFG, DAT.replace("20,2", "99999,"))
                        .warns("lacks a value, at row 2")
                        .table())
                .contains("\n0.001,,,0\n");
        assertThat(read(binaryCfg("", ""), binary(1, 0, -1, 2, 0, -32768, 3, 0, 1, 4, 0, 1))
                        .warns("lacks a value")
                        .table())
                .contains("\n0,0.5,2,0\n0.001,,2,0\n");
    }

    @Test
    void statusChannelsAloneWillDo() throws IOException {
        assertThat(read(
                                CFG.replace("3,2A,1D", "1,0A,1D").replaceAll("[12],[IV]A.*\n", ""),
                                "1,0,0\n2,1000,1\n3,2000,1\n4,3000,0\n")
                        .table())
                .isEqualTo("time,Trip\n0,0\n0.001,1\n0.002,1\n0.003,0\n");
    }

    @Test
    void aDamagedFileGivesWhatCanBeTrusted() throws IOException {
        assertThat(read(CFG.replace("1000,4", "1000,1000000000000"), DAT.substring(0, DAT.length() - 4))
                        .warns("cut off", "3 rows, where 1000000000000 are declared")
                        .times())
                .hasSize(3);
        byte[] rows = binary(1, 0, 1, 2, 1000, 2, 3, 2000, 3, 4, 3000, 4, 5, 4000, 5);
        assertThat(read(binaryCfg("", ""), Arrays.copyOf(rows, 50))
                        .warns("cut off")
                        .times())
                .hasSize(3);
        System.arraycopy(rows, 27, rows, 28, rows.length - 28);
        assertThat(read(binaryCfg("", ""), rows)
                        .warns("make no sense after row 2")
                        .times())
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        3,2A,1D | 4,3A,1D | r.cfg:5: a number stands
        3,2A,1D | 2,1A,1D | r.cfg:5: the line frequency belongs here
        3,2A,1D | 3,999999999A,1D | claims more than
        A,0.5,1,0 | A,0,5,1,0 | a comma is a decimal mark
        ASCII | BINARY | sample numbers do not count up
        ASCII | TEXT | r.cfg:11: 'TEXT' is no type
        """)
    void anAmbiguousFileIsRefusedWithItsCause(String from, String to, String message) throws IOException {
        assertThatThrownBy(() -> read(CFG.replace(from, to), DAT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aRateOverrulesThatOfTheFile() throws IOException {
        read(CFG, DAT);
        Path file = folder.resolve("r.cfg");
        Reading faster = new Reading(Optional.empty(), OptionalDouble.of(2000));
        assertThat(Recordings.open(file, Reading.AS_WRITTEN).extent().longestStepNs())
                .isEqualTo(1_000_000);
        assertThat(Recordings.open(file, faster).extent().longestStepNs()).isEqualTo(500_000);
    }
}
