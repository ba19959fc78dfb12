package org.relayloop.testing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.relayloop.internal.study.Study;

/** The reference waveforms, each with the example and the changes that give its network and events. */
public enum ReferenceCase {
    FLUX_WINDING_FAULT,
    FLUX_TURN_FAULT,
    FLUX_EXTERNAL_FAULT,
    FLUX_INRUSH,
    FLUX_INRUSH_LOADED,
    COMPENSATED_OVEREXCITATION("events.0={at: 33.3333 ms, source: grid, voltage: 231 kV}"),
    COMPENSATED_WINDING_FAULT(
            "events.0={at: 33.3333 ms, winding-fault: T1, winding: hv, phase: A, from: 80 %, resistance: 10 mohm}"),
    ESTIMATE_FULL_LOAD("events=[]");

    private final String change;

    ReferenceCase() {
        this("");
    }

    ReferenceCase(String change) {
        this.change = change;
    }

    private String stem() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Study study() {
        return change.isEmpty() ? Repository.study(stem()) : Repository.study("flux-winding-fault", change);
    }

    public Waves waves() throws IOException {
        return Waves.parse(text());
    }

    public String text() throws IOException {
        try (InputStream in = new GZIPInputStream(getClass().getResourceAsStream("/reference/" + stem() + ".csv.gz"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
