package org.relayloop.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.relayloop.testing.Cli;

class ReleaseTest {
    @Test
    void theBuildIsTheVersionAndADigest() {
        assertThat(Release.build()).startsWith(Release.number() + "+").matches("\\d+\\.\\d+\\.\\d+\\+[0-9a-f]{8}");
    }

    @Test
    void theVersionIsStillTheSecondWordOfOneLine() {
        assertThat(Cli.run("--version").exits(0).out().lines())
                .containsExactly("relayloop " + Release.number() + " (build " + Release.build() + ")");
    }

    @Test
    void aPageRecordsTheBuild() throws IOException {
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        Page.write(page, List.of(), json -> {});
        assertThat(page.toString(StandardCharsets.UTF_8)).contains("RelayLoop " + Release.build());
    }
}
