package org.relayloop.internal.results;

import java.util.Locale;

/** The files that a run can write. The summary comes last, because it is put in place last. */
public enum Output {
    CSV("waveforms.csv"),
    REPORT("report.html"),
    SUMMARY("summary.json");

    private final String fileName;

    Output(String fileName) {
        this.fileName = fileName;
    }

    public String fileName() {
        return fileName;
    }

    /** Returns its name after {@code --outputs}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
