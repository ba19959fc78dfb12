package org.relayloop.internal.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.relayloop.internal.loop.Estimates;
import org.relayloop.internal.results.TextTable;

/** Dirik's two connections under several loads. The table of results is missing from the paper, so the truth stands in. */
final class DirikCases {
    private static final double RATING_VA = 10e6;
    private static final double HV_V = 33e3;

    // Per unit: each winding's resistance and reactance, and the core's.
    private static final double[] TRUTH_PU = {0.004, 0.04, 500, 250};
    private static final List<String> NAMES = List.of("r", "x", "rm", "xm");

    private DirikCases() {}

    static TextTable compare() {
        List<List<String>> rows = new ArrayList<>();
        for (String group : List.of("YNyn0", "Dyn11", "Dyn1")) {
            for (double load : List.of(1.0, 0.5, 0.1)) {
                for (double powerFactor : List.of(1.0, 0.8)) {
                    rows.add(row(group, load, powerFactor));
                }
            }
        }
        return new TextTable(
                "Dirik 2022: t-circuit",
                List.of("Group", "Load, %", "Power factor", "Worst leg's error: R, %", "X, %", "Rm, %", "Xm, %"),
                rows);
    }

    private static List<String> row(String group, double load, double powerFactor) {
        double windingV = group.startsWith("D") ? HV_V : HV_V / Math.sqrt(3);
        double baseOhm = 3 * windingV * windingV / RATING_VA;
        Trial trial = new Trial(
                "estimate-full-load",
                List.of(
                        "frequency=50 Hz",
                        "step=25 us",
                        "sources.grid={bus: hv, voltage: 33 kV, short-circuit-power: 1000 MVA}",
                        "transformers.T1={rating: 10 MVA, vector-group: " + group + ", impedance: "
                                + StrictMath.hypot(2 * TRUTH_PU[0], 2 * TRUTH_PU[1])
                                + ", load-loss: 80 kW, hv: {bus: t1-hv, voltage: 33 kV}, lv: {bus: t1-lv, voltage: 11 kV},"
                                + " core: {loss: 20 kW, curve: [[" + TRUTH_PU[3] * baseOhm / (100 * Math.PI)
                                + ", 1]]}}",
                        "loads.town={bus: lv, voltage: 11 kV, power: " + load * powerFactor * RATING_VA
                                + ", power-factor: " + powerFactor + "}",
                        "relays.R1={protects: T1, card: {rate: 20 kHz, bits: off}, estimators: t-circuit}"));
        Estimates found = trial.outcome.estimates(0).get(0);
        List<String> row =
                new ArrayList<>(List.of(group, TextTable.number(100 * load, 0), TextTable.number(powerFactor, 1)));
        for (int k = 0; k < NAMES.size(); k++) {
            String name = NAMES.get(k);
            double trueOhm = TRUTH_PU[k] * baseOhm;
            row.add(TextTable.number(
                    Stream.of("-a", "-b", "-c")
                            .mapToDouble(leg -> 100 * Math.abs(found.value(name + leg) / trueOhm - 1))
                            .max()
                            .orElseThrow(),
                    3));
        }
        return row;
    }
}
