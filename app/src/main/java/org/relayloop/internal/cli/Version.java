package org.relayloop.internal.cli;

import org.relayloop.internal.results.Release;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;

final class Version implements CommandLine.IVersionProvider {
@Override
    public String[] getVersion() {
        return new String[] {"relayloop " + Release.number()};
    }
}
