package org.relayloop.internal.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relayloop.internal.network.Phasor;
import org.relayloop.relay.Nameplate;

/** Where a load's currents do not balance, finds the one mistake in the settings that would explain it. */
final class WiringCheck {
    /** A tap changer and the exciting current can make this much of the load, and this much of the rating. */
    private static final double USUAL_SHARE = 0.12;

    private static final double USUAL_PU = 0.015;

    /** A mistake's correction, which is applied to one side's three phasors. */
    private record Mistake(int side, String text, UnaryOperator<List<Phasor>> mend) {}

    private final Nameplate nameplate;
    private final List<List<Phasor>> sides;

    WiringCheck(Nameplate nameplate, List<Phasor> load) {
        this.nameplate = nameplate;
        sides = IntStream.range(0, load.size() / 3)
                .mapToObj(side -> load.subList(3 * side, 3 * side + 3))
                .toList();
    }

    /** Takes whether the load flows from the record's start. A later one may be a fault, and only one plain mistake counts. */
    Optional<String> finding(boolean fromTheStart) {
        double found = mismatch(sides);
        if (found < USUAL_SHARE || found * largest(sides) < USUAL_PU) {
            return Optional.empty();
        }
        String head = String.format(Locale.ROOT, "under load its currents differ by %.0f %%", 100 * found);
        Optional<String> exchanged = exchangedSides();
        if (exchanged.isPresent()) {
            return Optional.of(head + ". Likely cause: " + exchanged.get());
        }
        // A mistake on one side may be mirrored on the other. A real load is balanced, which tells them apart.
        Mistake best = IntStream.range(0, sides.size())
                .boxed()
                .flatMap(this::mistakes)
                .min(Comparator.comparingDouble(mistake -> mismatch(mended(mistake))
                        + 0.2 * unbalance(mended(mistake))
                        + (mistake.side() == 0 ? 1e-3 : 0)
                        + (mistake.text().contains(" and ") ? 0.03 : 0)))
                .orElseThrow();
        if (mismatch(mended(best)) < Math.min(USUAL_SHARE, found / 3)
                && (fromTheStart || (!best.text().contains("; and ") && unbalance(mended(best)) < USUAL_SHARE))) {
            return Optional.of(head + ". Likely cause: " + best.text());
        }
        return found < 2 * USUAL_SHARE || !fromTheStart
                ? Optional.empty()
                : Optional.of(
                        head
                                + ", and no single mistake explains it: check the channels and the nameplate, unless the record begins in a fault");
    }

    private Optional<String> exchangedSides() {
        for (int one = 0; one < sides.size(); one++) {
            for (int other = one + 1; other < sides.size(); other++) {
                double ratio = nameplate.ratedCurrentA(other) / nameplate.ratedCurrentA(one);
                List<List<Phasor>> exchanged = new ArrayList<>(sides);
                exchanged.set(
                        one,
                        sides.get(other).stream()
                                .map(phasor -> phasor.times(ratio))
                                .toList());
                exchanged.set(
                        other,
                        sides.get(one).stream()
                                .map(phasor -> phasor.times(1 / ratio))
                                .toList());
                if (Math.abs(ratio - 1) > 2 * USUAL_SHARE && mismatch(exchanged) < USUAL_SHARE) {
                    return Optional.of(
                            "swapped sides, " + nameplate.windings().get(one).name() + " with "
                                    + nameplate.windings().get(other).name() + ". Exchange their channels");
                }
            }
        }
        return Optional.empty();
    }

    private Stream<Mistake> mistakes(int side) {
        String name = nameplate.windings().get(side).name();
        List<Mistake> mistakes = new ArrayList<>();
        for (int phase = 0; phase < 3; phase++) {
            int own = phase;
            int next = (phase + 1) % 3;
            String signal = name + ".i" + "abc".charAt(phase);
            mistakes.add(new Mistake(
                    side,
                    "a reversed CT on " + signal + ". Give that channel the opposite scale",
                    three -> scaled(three, own, -1)));
            mistakes.add(new Mistake(
                    side,
                    "swapped phases, " + signal + " with " + name + ".i" + "abc".charAt(next)
                            + ". Exchange their channels",
                    three -> {
                        List<Phasor> swapped = new ArrayList<>(three);
                        Collections.swap(swapped, own, next);
                        return swapped;
                    }));
            double times = 2
                    * sides.get(side).get(own).abs()
                    / (sides.get(side).get(next).abs()
                            + sides.get(side).get(3 - own - next).abs());
            if (times > 0.02 && Double.isFinite(times)) {
                mistakes.add(new Mistake(
                        side,
                        String.format(
                                Locale.ROOT,
                                "a wrong ratio on %s, which reads %.3g times too much. Check its scale",
                                signal,
                                times),
                        three -> scaled(three, own, 1 / times)));
            } else {
                mistakes.add(new Mistake(
                        side,
                        "an open CT or a wrong channel on " + signal,
                        three -> IntStream.range(0, 3)
                                .mapToObj(p -> p == own
                                        ? three.get(next)
                                                .plus(1, three.get(3 - own - next))
                                                .times(-1)
                                        : three.get(p))
                                .toList()));
            }
        }
        addWholeSide(mistakes, side, name);
        return mistakes.stream();
    }

    /** A side's ratio and clock number together make one complex factor against the others. */
    private void addWholeSide(List<Mistake> mistakes, int side, String name) {
        int sequence = Cycle.component(sides.get(0), 1, 0).abs()
                        >= Cycle.component(sides.get(0), -1, 0).abs()
                ? 1
                : -1;
        Phasor own = Cycle.component(sides.get(side), sequence, clock(side));
        Phasor ratio = own.times(sum(sides, sequence).plus(-1, own).times(-1).inverse());
        if (!(ratio.abs() > 0 && Double.isFinite(ratio.abs()))) {
            return;
        }
        int steps = Math.floorMod(Math.round(-sequence * StrictMath.atan2(ratio.im(), ratio.re()) / (Math.PI / 6)), 12);
        String wrongRatio = String.format(
                Locale.ROOT,
                "a wrong ratio on the %s side, which reads %.3g times what the rest gives. Check the CT ratios, the rated voltages or the tap",
                name,
                ratio.abs());
        String wrongClock = side == 0 && steps != 6
                ? ""
                : steps == 6
                        ? "all three CTs reversed on the " + name
                                + " side (or the other), or a clock number that is off by 6. Every current must count inwards"
                        : "a wrong clock number: the " + name + " currents fit " + (clock(side) + steps) % 12 + ", not "
                                + clock(side) + (steps % 4 == 0 ? ". Or that side's three channels are rotated" : "");
        Phasor turn = Phasor.polar(1, sequence * steps * Math.PI / 6);
        mistakes.add(new Mistake(
                side,
                wrongRatio,
                three -> three.stream()
                        .map(phasor -> phasor.times(1 / ratio.abs()))
                        .toList()));
        if (steps != 0 && !wrongClock.isEmpty()) {
            mistakes.add(new Mistake(
                    side, wrongClock, three -> three.stream().map(turn::times).toList()));
            mistakes.add(new Mistake(
                    side,
                    wrongClock + "; and " + wrongRatio,
                    three -> three.stream()
                            .map(phasor -> phasor.times(turn).times(1 / ratio.abs()))
                            .toList()));
        }
    }

    private static List<Phasor> scaled(List<Phasor> three, int phase, double factor) {
        return IntStream.range(0, 3)
                .mapToObj(p -> three.get(p).times(p == phase ? factor : 1))
                .toList();
    }

    private List<List<Phasor>> mended(Mistake mistake) {
        return IntStream.range(0, sides.size())
                .mapToObj(side -> side == mistake.side() ? mistake.mend().apply(sides.get(side)) : sides.get(side))
                .toList();
    }

    private int clock(int side) {
        return nameplate.windings().get(side).clock();
    }

    private Phasor sum(List<List<Phasor>> all, int sequence) {
        return IntStream.range(0, all.size())
                .mapToObj(side -> Cycle.component(all.get(side), sequence, clock(side)))
                .reduce(Phasor.ZERO, (one, other) -> one.plus(1, other));
    }

    private static double largest(List<List<Phasor>> all) {
        return all.stream().flatMap(List::stream).mapToDouble(Phasor::abs).max().orElseThrow();
    }

    private double mismatch(List<List<Phasor>> all) {
        return (sum(all, 1).abs() + sum(all, -1).abs()) / largest(all);
    }

    private static double unbalance(List<List<Phasor>> all) {
        return all.stream()
                        .mapToDouble(three -> Cycle.component(three, -1, 0).abs()
                                + Cycle.component(three, 0, 0).abs())
                        .sum()
                / largest(all);
    }
}
