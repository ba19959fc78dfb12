package org.relayloop.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;

/** Drawn cases that a scheme once got wrong. {@code relayloop export case} writes another for this folder. */
class DrawnStudiesTest {
    static List<Path> studies() throws IOException {
        try (Stream<Path> files = Files.list(Repository.ROOT.resolve("loop/src/test/resources/drawn"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("studies")
    void theSchemeGivesTheExpectedVerdict(Path study) {
        assertThat(Simulation.outcome(Repository.FORMAT.read(study, List.of())).checks())
                .isNotEmpty()
                .allMatch(Check::met);
    }
}
