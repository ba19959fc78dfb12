package org.relayloop.internal.host;

import java.util.List;
import java.util.stream.Collectors;

/** Writes commands for a POSIX shell. */
public final class Shell {
    private Shell() {}

    public static String line(List<String> words) {
        return words.stream().map(Shell::quote).collect(Collectors.joining(" "));
    }

    public static String quote(String word) {
        return word.matches("[A-Za-z0-9_./:=,+@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
