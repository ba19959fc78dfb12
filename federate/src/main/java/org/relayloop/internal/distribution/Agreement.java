package org.relayloop.internal.distribution;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.network.Phasor;

/** Solves a snapshot's circuit anew, and holds that against the solution which it came with. */
public final class Agreement {
    private static final double MOST_VOLTAGE_PU = 0.01;
    private static final double MOST_POWER_SHARE = 0.005;

    /** A model with no load has only rounding to compare. */
    private static final double LEAST_POWER_W = 1e3;

    private static final double CURRENT_LIMIT_PU = 1;

    private Agreement() {}

    /** Returns where the two differ, if they do. */
    public static Optional<String> mismatch(Snapshot snapshot) {
        Phasor[] solvedV = snapshot.voltagesV();
        Loads loads = new Loads(snapshot.loads());
        List<Generator> generators = snapshot.generators().stream()
                .map(data -> new Generator(data, snapshot.baseV(data.legs().get(0)), CURRENT_LIMIT_PU, solvedV))
                .toList();
        Flow flow = new Flow(snapshot, new Switchings(), List.of(), loads, generators, OptionalInt.empty(), true);
        flow.solve(List.of(), true);
        View view = new View(snapshot, flow, loads, generators);

        double apartW = Math.abs(view.drawnW() - snapshot.suppliedVa().re());
        if (apartW > Math.max(LEAST_POWER_W, MOST_POWER_SHARE * (view.takenW() + view.generationW()))) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "it draws %.3f MW, and %.3f MW in GridLAB-D",
                    view.drawnW() / 1e6,
                    snapshot.suppliedVa().re() / 1e6));
        }
        int worst = 0;
        double worstPu = 0;
        for (int node = 0; node < snapshot.nodes().size(); node++) {
            double apartPu = flow.areas.supplyOf(node) == Areas.Supply.NONE
                    ? 0
                    : apartPu(snapshot.nodes().get(node), 3 * node, solvedV, flow.voltagesV());
            if (apartPu > worstPu) {
                worstPu = apartPu;
                worst = node;
            }
        }
        return worstPu > MOST_VOLTAGE_PU
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "the voltage of %s is %.1f %% from GridLAB-D's",
                        Spelling.quote(snapshot.nodes().get(worst).name()),
                        100 * worstPu))
                : Optional.empty();
    }

    /** Leaves out what all its conductors share where it has no earth, as GridLAB-D fixes that at will. */
    private static double apartPu(Snapshot.Node node, int first, Phasor[] oneV, Phasor[] otherV) {
        List<Phasor> apartV = node.conductors().stream()
                .map(conductor -> oneV[first + conductor].plus(-1, otherV[first + conductor]))
                .toList();
        Phasor sharedV = apartV.size() == 3 || node.delta()
                ? apartV.stream().reduce(Phasor.ZERO, (sum, each) -> sum.plus(1.0 / apartV.size(), each))
                : Phasor.ZERO;
        return apartV.stream()
                        .mapToDouble(each -> each.plus(-1, sharedV).abs())
                        .max()
                        .orElse(0)
                / node.baseV();
    }
}
