package org.relayloop.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relayloop.testing.Cli;

class ConvertCommandTest {
    private static final String CFG = """
        Station,Relay 7,1999
        2,1A,1D
        1,電流,A,,A,0.5,1,0,-32767,32767,600,5,S
        1,Trip,,,0
        50
        1
        2000,3
        01/02/2020,10:00:00.000000
        01/02/2020,10:00:00.000000
        ASCII
        """;
    private static final String DAT = "1,0,10,0\n2,500,-4002,0\n3,1000,31,1\n";

    @TempDir
    Path folder;

    private Path record(String cfg, String dat, String charset) throws IOException {
        Files.writeString(folder.resolve("r.DAT"), dat);
        return Files.write(folder.resolve("r.cfg"), cfg.getBytes(charset));
    }

    private Cli convert(String cfg, String dat) throws IOException {
        return Cli.run("convert", record(cfg, dat, "UTF-8"), folder.resolve("out.csv"));
    }

    @Test
    void aSoundRecordBecomesATableWithNoWarning() throws IOException {
        assertThat(convert(CFG, DAT).exits(0).err()).isEmpty();
        assertThat(Files.readString(folder.resolve("out.csv")))
                .isEqualTo("time,電流,Trip\n0,6,0\n0.0005,-2000,0\n0.001,16.5,1\n");
    }

    @Test
    void aMissingValueIsAWarningAndAnEmptyCell() throws IOException {
        convert(CFG, DAT.replace("-4002", "99999")).exits(0, "lacks a value, at row 2");
        assertThat(Files.readString(folder.resolve("out.csv"))).contains("\n0.0005,,0\n");
    }

    @Test
    void aRefusedRecordLeavesNoTable() throws IOException {
        convert(CFG.replace("ASCII", "TEXT"), DAT).exits(2, "r.cfg:10: 'TEXT' is no type");
        assertThat(folder.resolve("out.csv")).doesNotExist();
    }

    @Test
    void theEncodingCanBeOverruled() throws IOException {
        Path file = record(CFG, DAT, "Shift_JIS");
        assertThat(Cli.run("inspect", folder.resolve("r.DAT"), "--encoding", "shift_jis")
                        .exits(0)
                        .out())
                .contains("電流");
        Cli.run("inspect", file, "--encoding", "klingon").exits(2, "no known encoding");
    }
}
