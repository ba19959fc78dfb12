package org.relayloop.internal.network;

import java.util.List;
import java.util.stream.Stream;

/**
 * A transformer with two or three windings on each leg.
 *
 * @param sides the HV side first
 * @param singlePhase whether only phase A is built. The rating and the voltages are then those of a bank of three.
 */
public record Transformer(String name, double ratingVa, List<Side> sides, Core core, boolean singlePhase)
        implements Component {
    public Transformer {
        sides = List.copyOf(sides);
    }

    /** Returns how far a side lags the HV side, in steps of 30 degrees. */
    public int clock(int side) {
        Side own = sides.get(side);
        int deltaLead = (own.wiring() == Wiring.DELTA ? 1 : 0) - (sides.get(0).wiring() == Wiring.DELTA ? 1 : 0);
        return Math.floorMod(4 * own.legOfPhaseA() + (own.turnsRatio() < 0 ? 6 : 0) + deltaLead, 12);
    }

    /** Returns hv.va and so on, in the order in which a plant measures them. */
    public List<String> signalNames() {
        return sides.stream()
                .flatMap(side ->
                        Stream.of("va", "vb", "vc", "ia", "ib", "ic", "in").map(signal -> side.name() + "." + signal))
                .toList();
    }

    @Override
    public List<String> buses() {
        return sides.stream().map(Side::bus).toList();
    }

    @Override
    public void addTo(Component.Cases cases) {
        cases.add(this);
    }
}
