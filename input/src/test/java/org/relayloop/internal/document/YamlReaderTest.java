package org.relayloop.internal.document;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class YamlReaderTest {
    private static Value parse(String text) {
        return YamlReader.parse(text, new Place("study.yaml", 1, ""));
    }

    @Test
    void refusesWhatIsTooLargeOrTooDeep(@TempDir Path folder) throws IOException {
        Path large = Files.write(folder.resolve("large.yaml"), new byte[YamlReader.MAX_BYTES + 1]);
        assertThatThrownBy(() -> YamlReader.read(large)).hasMessageContaining("limit of 4 MiB");
        assertThatThrownBy(() -> parse("a: " + "[".repeat(5000))).hasMessageContaining("nest more than 20");
        assertThatThrownBy(() -> parse("a: &a [*a]")).hasMessageContaining("nest more than 20");
        String aliases = IntStream.range(1, 10)
                .mapToObj(n -> "a" + n + ": &a" + n + " [" + ("*a" + (n - 1) + ",").repeat(9) + "]\n")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> parse("a0: &a0 x\n" + aliases)).hasMessageContaining("more than 500000 values");
    }

    @Test
    void stopsAtTheLimitOfValuesWithoutReadingOn() {
        // Had it parsed to the end, it would have met the open bracket.
        assertThatThrownBy(() -> parse("watch: [" + "a,".repeat(1_900_000)))
                .hasMessageContaining("more than 500000 values");
        assertThatThrownBy(() -> parse("k".repeat(1000) + ": [" + "a,".repeat(40_000) + "]"))
                .hasMessageContaining("shorten the keys");
    }
}
