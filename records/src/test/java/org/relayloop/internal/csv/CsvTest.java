package org.relayloop.internal.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.recording.Contents;

class CsvTest {
    @TempDir
    Path folder;

    private Contents read(String text, String charset) throws IOException {
        return Contents.of(Files.writeString(
                folder.resolve("r.csv"), text.replace("~", "\r\n").replace("^", "\t"), Charset.forName(charset)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,Ia,Ib~0,1.5,-2000~0.0005,2.5,1~0.002,3,0",
                "sep=;~Time;Ia;Ib~0;1,5;-2.000,0~0,0005;2,5;1~;;~0,002;3;0~",
                "Run 7, 2020~~TIME (ms)^Ia^Ib~10^1.5^-2E3~10.5^2.5^1~~12^3^0~",
                "Model,MSO54~Record Length,3~t,Ia,Ib,~\u00b5s,A,A,~-500,1.5,-2000,~0,2.5,1,~1500,3,0,~",
                "\"time [s]\",\"Ia [A]\",\"Ib [A]\"~\"0\",\"1,5\",\"-2000\"~\"0,0005\",\"2,5\",\"1\"~\"0,002\",\"3\",\"0\"~",
                "# time_us   Ia  Ib~  0  1.5 -2000~ 500  2.5 1~2000 3 0~",
                "n|Zeit/ms|Ib~1.5|0|-2000~2.5|0.5|1~3|2|0",
                "time,Ia,Ib~2024-03-01 09:59:59.9995,1.5,\"-2,000.0\"~2024-03-01 10:00:00,2.5,1~2024-03-01 10:00:00.0015,3,0"
            })
    void everyUsualFormGivesTheSameRows(String text) throws IOException {
        for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
            Contents contents = read((charset.equals("UTF-8") ? "\ufeff" : "") + text, charset);
            assertThat(contents.warnings()).isEmpty();
            assertThat(contents.table()).endsWith(",Ib\n0,1.5,-2000\n0.0005,2.5,1\n0.002,3,0\n");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        time,a,b~0,0,1,5,2,5~0,1,1,5,2,5 | which commas are decimal marks
        5,1,2~1,2,3 | no header
        x,a,b~0,1,2~1,2,3 | no column is called time
        time (h),a~0,1~1,2 | unit of time
        time;a~0;1,5~0.5;2.5 | ambiguous
        time,a~0,1~0,2~0,3~0,4~1,1 | lost their digits
        just some words | no rows of numbers
        """)
    void whatCannotBeToldIsRefused(String text, String message) {
        assertThatThrownBy(() -> read(text, "UTF-8"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        time,a,b~0,1,2~1,2,3~2,3,4~3,#VALUE!,1 | counts as missing, at line 5
        time,a,b~0,1,2~1,2,3~2,3,4~3,1 | fewer cells than the others, and is left out, at line 5
        time,a,b~0,1,2~1,2,3~2,3,4~0,1,1~5,1,1 | time falls
        """)
    void troubleIsNamed(String text, String message) throws IOException {
        read(text, "UTF-8").warns(message);
    }
}
