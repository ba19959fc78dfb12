package org.relayloop.internal.cli;

import picocli.CommandLine.Option;

/** The option that turns a warning into a failure. */
final class StrictOption {
    @Option(names = "--strict", description = "Gives exit code 1 if there is any warning.")
    private boolean strict;

    /** Returns the exit code of a command that would end with another one if warnings did not count. */
    int exitCode(int lenient, boolean warned) {
        return strict && warned && lenient == Main.OK ? Main.EXPECTATION_FAILED : lenient;
    }

    boolean given() {
        return strict;
    }
}
