package org.relayloop.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The files that a run can write. The summary comes last, because it is put in place last. */
public enum Output {
    CSV("waveforms.csv"),
    COMTRADE("record.dat", "record.cfg"),
    REPORT("report.html"),
    SUMMARY("summary.json");

    @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
    private final List<String> fileNames;

    Output(String... fileNames) {
        this.fileNames = List.of(fileNames);
    }

    public List<String> fileNames() {
        return fileNames;
    }

    static List<String> allFileNames() {
        return Arrays.stream(values())
                .flatMap(output -> output.fileNames.stream())
                .toList();
    }

    /** Returns its name after {@code --outputs}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
