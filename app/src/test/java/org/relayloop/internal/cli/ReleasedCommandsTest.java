package org.relayloop.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Released;
import picocli.CommandLine;

/** Scripts written for the released command line still find its commands, their flags and the flags' words. */
class ReleasedCommandsTest {
    private static final Path STUDY = Released.study("flux-winding-fault");

    @TempDir
    private Path folder;

    private static List<String> words(String text) {
        return Pattern.compile(" ")
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    static List<String> commands() throws IOException {
        return Files.readAllLines(Released.file("commands.txt"));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandHasEveryFlag(String line) {
        String[] nameAndFlags = line.split(":", 2);
        CommandLine command = Main.commandLine("");
        for (String word : words(nameAndFlags[0])) {
            assertThat(command.getSubcommands()).containsKey(word);
            command = command.getSubcommands().get(word);
        }
        assertThat(command.getCommandSpec().optionsMap().keySet()).containsAll(words(nameAndFlags[1]));
    }

    /** A wrong word is answered with the right ones, so this needs none of the tools that they name. */
    @ParameterizedTest
    @CsvSource({
        "--plant, embedded modelica gridlabd FILE.fmu",
        "--modelica, openmodelica rumoca",
        "--link, direct fmu helics",
        "--exchange, blocks steps",
        "--outputs, summary csv comtrade report"
    })
    void aFlagOffersEveryWord(String flag, String offered) {
        Cli.run("run", STUDY, flag, "?", "--out", folder)
                .exits(2, words(offered).toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1999-binary", "1999-ascii", "2013-ascii", "2013-binary", "2013-binary32", "2013-float32"})
    void everyComtradeFormatIsStillWritten(String format) throws IOException {
        Cli.run("run", STUDY, "--set", "duration=45 ms", "--outputs", "comtrade", "--comtrade", format, "--out", folder)
                .exits(0);
        List<String> lines = Files.readAllLines(folder.resolve("record.cfg"));
        assertThat(lines.get(0)).endsWith("," + format.substring(0, 4));
        assertThat(lines).anyMatch(format.substring(5)::equalsIgnoreCase);
    }
}
