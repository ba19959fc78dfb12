package org.relayloop.internal.results;

import java.nio.charset.StandardCharsets;
import org.relayloop.internal.host.Host;

/** The version that the build wrote. */
public final class Release {
    private Release() {}

    public static String number() {
        return new String(Host.resource(Release.class, "version.txt"), StandardCharsets.UTF_8).strip();
    }
}
