package org.relayloop.internal.papers;

import java.util.List;
import org.relayloop.internal.results.TextTable;

/** The five papers, each under the name of its method. */
public final class Papers {
    public static final List<String> METHODS = List.of("flux-ratio", "compensated", "leakage", "rocopa", "t-circuit");

    private Papers() {}

    public static List<TextTable> reproduce(String method) {
        return switch (method) {
            case "flux-ratio" -> List.of(KangRelayCases.fluxRatio());
            case "compensated" -> List.of(KangRelayCases.compensated());
            case "leakage" -> List.of(KangLeakageCases.compare());
            case "rocopa" -> SametCases.compare();
            default -> List.of(DirikCases.compare());
        };
    }
}
