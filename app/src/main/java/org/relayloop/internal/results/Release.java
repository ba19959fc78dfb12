package org.relayloop.internal.results;

import java.nio.charset.StandardCharsets;
import org.relayloop.internal.host.BuildStamp;
import org.relayloop.internal.host.Host;

/** The version that the build wrote. */
public final class Release {
    private Release() {}

    public static String number() {
        return new String(Host.resource(Release.class, "version.txt"), StandardCharsets.UTF_8).strip();
    }

    /** Returns the version and a digest of the product's sources, such as {@code 0.2.0+3fa91c2e}. */
    public static String build() {
        return BuildStamp.read().orElseGet(() -> number() + "+unknown");
    }
}
