package org.relayloop.internal.distribution;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.relayloop.internal.network.Phasor;

/** An admittance matrix between some terminals, row by row. */
record Stamp(List<Integer> terminals, List<Phasor> siemens) {

    static Stamp across(Snapshot.Leg leg, Phasor siemens) {
        Phasor back = siemens.times(-1);
        return leg.to() == Snapshot.GROUND
                ? new Stamp(List.of(leg.from()), List.of(siemens))
                : new Stamp(List.of(leg.from(), leg.to()), List.of(siemens, back, back, siemens));
    }

    /** Returns equal resistances from some terminals to one point, which may be grounded. */
    static Stamp star(List<Integer> terminals, double resistanceOhm, boolean grounded) {
        int size = terminals.size();
        return new Stamp(
                terminals,
                IntStream.range(0, size * size)
                        .mapToObj(entry -> new Phasor(
                                ((entry / size == entry % size ? 1 : 0) - (grounded ? 0 : 1.0 / size)) / resistanceOhm,
                                0))
                        .toList());
    }

    Phasor entry(int row, int column) {
        return siemens.get(row * terminals.size() + column);
    }

    /** Returns it with no current in some terminals. That is exact where its conductors are not coupled. */
    Stamp without(IntPredicate open) {
        List<Integer> kept = IntStream.range(0, terminals.size())
                .filter(place -> !open.test(terminals.get(place)))
                .boxed()
                .toList();
        return new Stamp(
                kept.stream().map(terminals::get).toList(),
                kept.stream()
                        .flatMap(row -> kept.stream().map(column -> entry(row, column)))
                        .toList());
    }

    /** Returns the current that flows into it at a terminal. */
    Phasor currentA(int terminal, Phasor[] voltagesV) {
        Phasor sumA = Phasor.ZERO;
        int row = terminals.indexOf(terminal);
        for (int column = 0; row >= 0 && column < terminals.size(); column++) {
            sumA = sumA.plus(1, entry(row, column).times(voltagesV[terminals.get(column)]));
        }
        return sumA;
    }
}
