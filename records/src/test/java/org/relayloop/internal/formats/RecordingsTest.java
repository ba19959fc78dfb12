package org.relayloop.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayloop.internal.recording.Reading;

class RecordingsTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('~', '\n'), StandardCharsets.ISO_8859_1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        run.inf    | PGB(1) Output Desc="IA"     | PSCAD
        run_01.out | 0 1 2~0.001 2 3~0.002 3 4   | PSCAD
        fault.mat  | MATLAB 5.0 MAT-file         | MATLAB
        fault.bin  | MATLAB 5.0 MAT-file         | MATLAB
        case.PL4   | 11-Nov-20                   | ATP-EMTP
        event.cev  | "FID","0143"                | SEL
        book.xlsx  | PK                          | spreadsheet
        all.zip    | PK                          | zip archive
        """)
    void aFormatThatIsNotReadIsNamed(String name, String text, String format) throws IOException {
        Path file = write(name, text);
        assertThatThrownBy(() -> Recordings.open(file, Reading.AS_WRITTEN))
                .hasMessageContainingAll(name, format, "not read");
    }

    @Test
    void aPlainTableIsReadUnderAnyName() throws IOException {
        assertThat(Recordings.open(write("scope.xls", "time\tIa~0\t1~1\t2"), Reading.AS_WRITTEN)
                        .extent()
                        .rows())
                .isEqualTo(2);
    }

    @Test
    void aFolderSaysWhatItSkips() throws IOException {
        for (String name : List.of("a.cfg", "a.dat", "a.hdr", "b.csv", "c.mat", "d.dat", "study.yaml")) {
            write(name, "x");
        }
        Files.createDirectory(folder.resolve("older"));
        Recordings.Found found = Recordings.find(List.of(folder));
        assertThat(found.records()).containsExactly(folder.resolve("a.cfg"), folder.resolve("b.csv"));
        assertThat(found.warnings()).hasSize(2);
        assertThat(found.warnings().get(0)).contains("c.mat", "MATLAB");
        assertThat(found.warnings().get(1)).contains("d.dat", "d.cfg");
        assertThat(found.notes()).singleElement().asString().endsWith("older/; study.yaml");
    }

    @Test
    void aFolderOfOtherFormatsNamesThem() throws IOException {
        write("c.pl4", "x");
        assertThatThrownBy(() -> Recordings.find(List.of(folder))).hasMessageContainingAll("c.pl4", "ATP-EMTP");
    }
}
