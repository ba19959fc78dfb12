package org.relayloop.testing;

import static org.assertj.core.api.Assertions.assertThat;

/** What a program gave. */
public record Finished(int exit, String out, String err) {
    public Finished exits(int expected, String... inErr) {
        assertThat(exit).as("%s%s", out, err).isEqualTo(expected);
        assertThat(err).doesNotContain("\tat ");
        for (String part : inErr) {
            assertThat(err).contains(part);
        }
        return this;
    }
}
