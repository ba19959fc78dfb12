package org.relayloop.internal.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Names the files that are set aside: summary.json becomes summary.kept-1.json, and still opens as what it is. */
final class KeptNames {
    private KeptNames() {}

    /** Returns the other half of a COMTRADE record, without which one half is of no use. */
    static Optional<String> partner(String name) {
        return name.endsWith(".cfg") || name.endsWith(".dat")
                ? Optional.of(name.substring(0, name.length() - 3) + (name.endsWith(".cfg") ? "dat" : "cfg"))
                : Optional.empty();
    }

    /** Returns names for the files under the first number that is free for all of them. */
    static List<Path> free(List<Path> files) {
        for (int number = 1; ; number++) {
            String mark = ".kept-" + number;
            List<Path> kept = files.stream().map(file -> marked(file, mark)).toList();
            if (kept.stream().noneMatch(FileGuard::taken)) {
                return kept;
            }
        }
    }

    private static Path marked(Path file, String mark) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        // A Modelica tool loads every .mo file of a package, and refuses one that is not named as its class.
        int at = dot <= 0 || name.endsWith(".mo") ? name.length() : dot;
        return file.resolveSibling(name.substring(0, at) + mark + name.substring(at));
    }
}
