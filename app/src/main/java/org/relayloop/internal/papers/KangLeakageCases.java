package org.relayloop.internal.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.relayloop.internal.loop.Estimates;
import org.relayloop.internal.results.TextTable;

/** Tables 1 to 5 of Kang's paper on leakage: one second of each case, at each rate and cut-off. */
final class KangLeakageCases {
    private static final double HV_H = 76.4e-3;
    private static final double LV_H = 1.559e-3;
    private static final List<String> NAMES =
            List.of("full load", "half load", "80 % voltage", "inrush", "120 % voltage");
    private static final List<List<String>> CHANGES = List.of(
            List.of(),
            List.of("loads.town.power=27.5 MW"),
            List.of("sources.grid.voltage=123.2 kV"),
            List.of(
                    "breakers.CB1.closed=false",
                    "transformers.T1.core.remanence=[80 %, -40 %, -40 %]",
                    "events=[{at: 50 ms, close: CB1}]"),
            List.of("events=[{at: 50 ms, source: grid, voltage: 184.8 kV}]"));

    private KangLeakageCases() {}

    static TextTable compare() {
        return new TextTable(
                "Kang 2010: leakage",
                List.of(
                        "Case",
                        "Samples",
                        "Cut-off, Hz",
                        "Paper: HV, %",
                        "LV, %",
                        "SD, mH",
                        "Ours: HV, %",
                        "LV, %",
                        "Interval, %",
                        "SD, mH"),
                Trial.published("kang-leakage.csv").parallelStream()
                        .map(KangLeakageCases::row)
                        .toList());
    }

    private static List<String> row(List<String> theirs) {
        int table = Integer.parseInt(theirs.get(0)) - 1;
        String relay = "{protects: T1, card: {samples-per-cycle: " + theirs.get(1) + ", filter-cutoff: " + theirs.get(2)
                + ", bits: off}, estimators: ";
        List<String> assignments = new ArrayList<>(CHANGES.get(table));
        assignments.addAll(List.of(
                "duration=1 s", "relays={R1: " + relay + "leakage}, single: " + relay + "{leakage: {memory: 1}}}}"));
        Trial trial = new Trial("estimate-full-load", assignments, "single.leakage.hv");
        Estimates pooled = trial.outcome.estimates(0).get(0);
        double[] singleH = Arrays.stream(trial.column("single.leakage.hv"))
                .filter(value -> value > 0)
                .toArray();
        double meanH = Arrays.stream(singleH).average().orElse(Double.NaN);
        double deviationH = Math.sqrt(Arrays.stream(singleH)
                .map(value -> (value - meanH) * (value - meanH))
                .average()
                .orElse(Double.NaN));
        return List.of(
                NAMES.get(table),
                theirs.get(1),
                theirs.get(2),
                theirs.get(3),
                theirs.get(4),
                theirs.get(5),
                TextTable.number(100 * (1 - pooled.value("hv") / HV_H), 3),
                TextTable.number(100 * (1 - pooled.value("lv") / LV_H), 3),
                TextTable.number(100 * pooled.value("hv-uncertainty") / HV_H, 2),
                TextTable.number(1e3 * deviationH, 3));
    }
}
