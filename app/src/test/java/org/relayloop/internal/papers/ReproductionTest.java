package org.relayloop.internal.papers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Repository;

/** Run with -Drelayloop.regenerate=true to write the page's tables anew. */
@Tag("slow")
class ReproductionTest {
    @Test
    void theManualHoldsWhatTheCommandPrints() throws IOException {
        String printed = Cli.run("reproduce").exits(0).out().replace("\r", "");
        Path page = Repository.ROOT.resolve("docs/reproduction.md");
        String head = Files.readString(page).replaceFirst("(?s)### Kang 2004.*", "");
        if (Boolean.getBoolean("relayloop.regenerate")) {
            Files.writeString(page, head + printed.strip() + "\n");
        }
        assertThat(Files.readString(page)).isEqualTo(head + printed.strip() + "\n");
    }

    @Test
    void leakageIsWithinHalfAPercentInEveryCaseOfItsPaper() {
        assertThat(KangLeakageCases.compare().rows()).hasSize(39).allSatisfy(row -> {
            assertThat(Double.parseDouble(row.get(6))).isBetween(-0.5, 0.5);
            assertThat(Double.parseDouble(row.get(7))).isBetween(-0.5, 0.5);
        });
    }
}
