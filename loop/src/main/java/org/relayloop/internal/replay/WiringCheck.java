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
import org.relayloop.internal.study.LineToLine;
import org.relayloop.relay.Nameplate;

/** Where a load's currents do not balance, finds the one mistake in the settings that would explain it. */
final class WiringCheck {
    /** A tap changer and the exciting current can make this much of the load, and this much of the rating. */
    private static final double USUAL_SHARE = 0.12;

    private static final double USUAL_PU = 0.015;

    /** Two mistakes whose misfits lie closer than this cannot be told apart. */
    private static final double RIVAL_MISFIT = 0.02;

    /** A phase with less of the others' current is open. */
    private static final double LEAST_PHASE_SHARE = 0.02;

    /** A kind of mistake, and what counts against it as a share of the load. A ratio fits any size, and so proves less. */
    private enum Kind {
        OF_A_PHASE(0),
        TURNED(0),
        IN_DELTA(-0.06),
        RATIO(0),
        RATIO_OF_SEVERAL(0.08),
        TURNED_AND_RATIO(0.03),
        BOTH_OF_SEVERAL(0.11);

        final double handicap;

        Kind(double handicap) {
            this.handicap = handicap;
        }
    }

    /** A mistake on some CT sets, and the load once it is put right. */
    private record Mistake(Kind kind, List<InputSet> sets, String text, ZoneLoad mended) {}

    private final ZoneLoad load;
    private final Nameplate nameplate;
    private final RelayChannels channels;
    private final int expectedSequence;
    private final Findings findings;

    /** Takes 1 if ABC is the likelier rotation, and -1 for ACB. */
    WiringCheck(ZoneLoad load, RelayChannels channels, int expectedSequence, Findings findings) {
        this.findings = findings;
        this.load = load;
        this.channels = channels;
        this.expectedSequence = expectedSequence;
        nameplate = load.nameplate();
    }

    /** Takes whether the load flows from the record's start. A later one may be a fault, and only one plain mistake counts. */
    Optional<String> finding(boolean fromTheStart) {
        double found = load.mismatch();
        if (found < USUAL_SHARE || found * load.largest() < USUAL_PU) {
            return Optional.empty();
        }
        String head = String.format(Locale.ROOT, "under load its currents differ by %.0f %%", 100 * found);
        Optional<String> exchanged = exchangedSides();
        if (exchanged.isPresent()) {
            return Optional.of(head + ". Likely cause: " + exchanged.get());
        }
        List<Mistake> ranked = mistakes()
                .filter(mistake -> Double.isFinite(misfit(mistake)))
                .sorted(Comparator.comparingDouble(this::misfit))
                .toList();
        Mistake best = ranked.get(0);
        boolean plain = best.kind() != Kind.TURNED_AND_RATIO
                && best.kind() != Kind.BOTH_OF_SEVERAL
                && best.mended().unbalance() < USUAL_SHARE;
        if (best.mended().mismatch() < Math.min(USUAL_SHARE, found / 3) && (fromTheStart || plain)) {
            return Optional.of(head + ". Likely cause: " + best.text() + rivals(ranked));
        }
        return found < 2 * USUAL_SHARE || !fromTheStart
                ? Optional.empty()
                : Optional.of(head
                        + ", and no single mistake explains it: check the channels and the nameplate, unless "
                        + findings.either("the record", "the plant") + " begins in a fault");
    }

    /** A mistake on one side may be mirrored on the other. A real load is balanced and rotates as expected, which tells them apart. */
    private double misfit(Mistake mistake) {
        ZoneLoad mended = mistake.mended();
        return mended.mismatch()
                + 0.2 * mended.unbalance()
                + mistake.kind().handicap
                + (mended.mainSequence() == expectedSequence ? 0 : 2 * RIVAL_MISFIT)
                + (mistake.sets().get(0).side() == 0 ? 1e-3 : 0)
                + (mistake.sets().size() > 1 ? 1e-3 : 0);
    }

    /** With more than two sets, one load may not show which of them is wrong. */
    private String rivals(List<Mistake> ranked) {
        Mistake best = ranked.get(0);
        List<String> others = ranked.stream()
                .filter(mistake -> several()
                        && mistake.kind() == best.kind()
                        && misfit(mistake) < misfit(best) + RIVAL_MISFIT
                        && !mistake.sets().equals(best.sets()))
                .map(mistake -> name(mistake.sets()))
                .distinct()
                .toList();
        return others.isEmpty()
                ? ""
                : ". A like mistake on " + String.join(" or ", others) + " would fit this load too";
    }

    private boolean several() {
        return load.sets().size() > 2;
    }

    private String name(List<InputSet> sets) {
        return isSide(sets)
                ? "the " + sideName(sets.get(0).side()) + " side"
                : sets.get(0).name();
    }

    private boolean isSide(List<InputSet> sets) {
        return sets.size() > 1 || sets.get(0).name().equals(sideName(sets.get(0).side()));
    }

    private String sideName(int side) {
        return nameplate.windings().get(side).name();
    }

    private Optional<String> exchangedSides() {
        for (InputSet one : load.sets()) {
            for (InputSet other : load.sets()) {
                double ratio = nameplate.ratedCurrentA(other.side()) / nameplate.ratedCurrentA(one.side());
                ZoneLoad exchanged = load.with(List.of(one), unused -> times(load.through(other), new Phasor(ratio, 0)))
                        .with(List.of(other), unused -> times(load.through(one), new Phasor(1 / ratio, 0)));
                if (one.side() < other.side()
                        && Math.abs(ratio - 1) > 2 * USUAL_SHARE
                        && exchanged.mismatch() < Math.min(USUAL_SHARE, several() ? load.mismatch() / 3 : 1)) {
                    return Optional.of(
                            "swapped sides, " + one.name() + " with " + other.name() + ". Exchange their channels");
                }
            }
        }
        return Optional.empty();
    }

    private static List<Phasor> times(List<Phasor> three, Phasor factor) {
        return three.stream().map(factor::times).toList();
    }

    private Stream<Mistake> mistakes() {
        List<Mistake> mistakes = new ArrayList<>();
        for (InputSet set : load.sets()) {
            if (channels.betweenLines(set)) {
                addOtherDelta(mistakes, set);
            } else {
                IntStream.range(0, 3).forEach(phase -> addPhase(mistakes, set, phase));
            }
            addWhole(mistakes, List.of(set));
        }
        IntStream.range(0, nameplate.windings().size())
                .mapToObj(load::setsOn)
                .filter(sets -> sets.size() > 1)
                .forEach(sets -> addWhole(mistakes, sets));
        return mistakes.stream();
    }

    private Mistake mistake(Kind kind, List<InputSet> sets, String text, UnaryOperator<List<Phasor>> mend) {
        return new Mistake(kind, sets, text, load.with(sets, mend));
    }

    private void addPhase(List<Mistake> mistakes, InputSet set, int own) {
        List<InputSet> sets = List.of(set);
        int next = (own + 1) % 3;
        int last = (own + 2) % 3;
        List<String> signals = LineToLine.CURRENTS.phases(set.name());
        String signal = signals.get(own);
        mistakes.add(mistake(
                Kind.OF_A_PHASE,
                sets,
                "a reversed CT on " + signal + ". Give that channel the opposite scale",
                three -> ZoneLoad.scaled(three, own, -1)));
        mistakes.add(mistake(
                Kind.OF_A_PHASE,
                sets,
                "swapped phases, " + signal + " with " + signals.get(next) + ". Exchange their channels",
                three -> {
                    List<Phasor> swapped = new ArrayList<>(three);
                    Collections.swap(swapped, own, next);
                    return swapped;
                }));
        List<Phasor> found = load.through(set);
        double times = 2
                * found.get(own).abs()
                / (found.get(next).abs() + found.get(last).abs());
        if (times > LEAST_PHASE_SHARE && Double.isFinite(times)) {
            mistakes.add(mistake(
                    Kind.OF_A_PHASE,
                    sets,
                    String.format(
                            Locale.ROOT,
                            "a wrong ratio on %s, which reads %.3g times too much. Check its scale",
                            signal,
                            times),
                    three -> ZoneLoad.scaled(three, own, 1 / times)));
        } else {
            mistakes.add(mistake(
                    Kind.OF_A_PHASE,
                    sets,
                    "an open CT or a wrong channel on " + signal,
                    three -> IntStream.range(0, 3)
                            .mapToObj(p -> p == own
                                    ? three.get(next).plus(1, three.get(last)).times(-1)
                                    : three.get(p))
                            .toList()));
        }
    }

    /** Takes the three as ia - ib and so on where the other phase is the next, and as ia - ic where it is the last. */
    private static List<Phasor> undoDelta(List<Phasor> three, int other) {
        return IntStream.range(0, 3)
                .mapToObj(p ->
                        three.get(p).plus(-1, three.get((p + 3 - other) % 3)).times(1.0 / 3))
                .toList();
    }

    private static String asDac(String name) {
        return "map them with the scale -1, the first as " + name + ".ica, the second as " + name
                + ".iab and the third as " + name + ".ibc";
    }

    private void addDelta(List<Mistake> mistakes, List<InputSet> sets) {
        String name = sets.get(0).name();
        String head = "CTs in delta on " + name(sets) + ", which give ";
        String ofPlant = "publish the line currents";
        mistakes.add(mistake(
                Kind.IN_DELTA,
                sets,
                head + "ia - ib and so on (DAB): "
                        + findings.either("map them as " + Phrases.list(LineToLine.CURRENTS.lines(name)), ofPlant),
                three -> undoDelta(three, 1)));
        mistakes.add(mistake(
                Kind.IN_DELTA,
                sets,
                head + "ia - ic and so on (DAC): " + findings.either(asDac(name), ofPlant),
                three -> undoDelta(three, 2)));
    }

    private void addOtherDelta(List<Mistake> mistakes, InputSet set) {
        String head = "the channels of " + Phrases.list(LineToLine.CURRENTS.lines(set.name())) + " hold ";
        UnaryOperator<List<Phasor>> recorded = three -> IntStream.range(0, 3)
                .mapToObj(p -> three.get(p).plus(-1, three.get((p + 1) % 3)))
                .toList();
        mistakes.add(mistake(
                Kind.IN_DELTA,
                List.of(set),
                head + "ia - ic and so on (DAC): " + asDac(set.name()),
                three -> undoDelta(recorded.apply(three), 2)));
        mistakes.add(mistake(
                Kind.IN_DELTA,
                List.of(set),
                head + "line currents: map them as " + Phrases.list(LineToLine.CURRENTS.phases(set.name())),
                recorded));
    }

    /** The ratio and the clock number of a set or a side together make one complex factor against the others. */
    private void addWhole(List<Mistake> mistakes, List<InputSet> sets) {
        int sequence = load.mainSequence();
        Phasor own = load.sum(sets, sequence);
        Phasor ratio = own.times(
                load.sum(load.sets(), sequence).plus(-1, own).times(-1).inverse());
        if (!(ratio.abs() > 0 && Double.isFinite(ratio.abs()))) {
            return;
        }
        if (sets.stream().noneMatch(channels::betweenLines)) {
            addDelta(mistakes, sets);
        }
        int steps = Math.floorMod(Math.round(-sequence * ratio.angleRad() / (Math.PI / 6)), 12);
        String wrongRatio = String.format(
                Locale.ROOT,
                "a wrong ratio on %s, which reads %.3g times what the rest gives. Check the CT ratios, the rated voltages or the tap",
                name(sets),
                ratio.abs());
        Phasor resize = new Phasor(1 / ratio.abs(), 0);
        Phasor turn = Phasor.polar(1, sequence * steps * Math.PI / 6);
        mistakes.add(mistake(
                several() ? Kind.RATIO_OF_SEVERAL : Kind.RATIO, sets, wrongRatio, three -> times(three, resize)));
        whyTurned(sets, steps).ifPresent(turned -> {
            mistakes.add(mistake(Kind.TURNED, sets, turned, three -> times(three, turn)));
            mistakes.add(mistake(
                    several() ? Kind.BOTH_OF_SEVERAL : Kind.TURNED_AND_RATIO,
                    sets,
                    turned + "; and " + wrongRatio,
                    three -> times(three, turn.times(resize))));
        });
    }

    private Optional<String> whyTurned(List<InputSet> sets, int steps) {
        InputSet first = sets.get(0);
        boolean wholeSide = load.setsOn(first.side()).equals(sets);
        if (steps == 6) {
            return Optional.of("all three CTs reversed on " + name(sets)
                    + (wholeSide ? " (or the other), or a clock number that is off by 6" : "")
                    + ". Every current must count inwards");
        } else if (steps == 0 || !wholeSide || first.side() == 0) {
            return Optional.of("the three channels of " + name(sets) + " are rotated. Check which is phase A")
                    .filter(text -> several() && steps != 0 && steps % 4 == 0);
        }
        int fitting = (load.clock(first) + steps) % 12;
        return Optional.of("a wrong clock number: the " + sideName(first.side()) + " currents fit " + fitting + ", not "
                + load.clock(first)
                + (steps % 4 == 0 ? ". Or that side's three channels are rotated" : "")
                + (load.mainSequence() != expectedSequence && fitting + load.clock(first) == 12
                        ? ". Or phases b and c are swapped on every side"
                        : ""));
    }
}
