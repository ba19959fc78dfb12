package org.relayloop.internal.cli;

import org.relayloop.internal.results.Release;
import picocli.CommandLine;

final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
        return new String[] {"relayloop " + Release.number() + " (build " + Release.build() + ")"};
    }
}
