package org.relayloop.internal.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.internal.study.LineVoltages;
import org.relayloop.relay.Unit;

/** Holds a record's voltages against the nameplate. */
final class VoltageCheck {
    /** From a deep sag to the most that a core bears. The first takes in 58 %, and the last 173 %. */
    private static final double LEAST_PU = 0.45;

    private static final double MOST_PU = 2;

    /** How far a network's voltage strays from the rated one. */
    private static final double USUAL_SHARE = 0.11;

    /** A VT gives 100 to 120 V, or that over the root of three, and an open delta's a third. */
    private static final double LEAST_SECONDARY_V = 30;

    private static final double MOST_SECONDARY_V = 135;

    /** More current is a fault's, which pulls the voltage down. */
    private static final double MOST_LOAD_PU = 2.5;

    private static final double MOST_DIFFERENCE_PU = 0.5;

    /** One reversed channel makes this ratio of the lesser sequences to the main one at least a half. */
    private static final double MOST_UNBALANCE = 0.35;

    private static final double LIVE_PU = 0.25;

    /** What the size of the voltages says of a record's other channels that have no ratio. */
    enum Evidence {
        PRIMARY,
        SECONDARY,
        NONE
    }

    private final Survey survey;
    private final RelayChannels channels;

    VoltageCheck(Survey survey, RelayChannels channels) {
        this.survey = survey;
        this.channels = channels;
    }

    private IntStream sides() {
        return IntStream.range(0, survey.sides()).filter(survey.nameplate::hasLineVoltages);
    }

    /** Returns the least of a side's voltages, or 0 unless all are sinusoids. */
    private double levelPu(Cycle cycle, int side) {
        return cycle.voltages(side).stream()
                .limit(survey.phases())
                .mapToDouble(wave -> wave.sinusoidal() ? wave.size() : 0)
                .min()
                .orElseThrow();
    }

    /** Returns a side's first cycle in which the voltage is at least half of its highest. */
    private Optional<Cycle> firstLive(int side) {
        double highestPu = highestPu(side);
        return survey.cycles.stream()
                .filter(cycle -> levelPu(cycle, side) > highestPu / 2)
                .findFirst();
    }

    private double highestPu(int side) {
        return survey.cycles.stream()
                .mapToDouble(cycle -> levelPu(cycle, side))
                .max()
                .orElse(0);
    }

    private double firstPu(int side) {
        return firstLive(side).map(cycle -> levelPu(cycle, side)).orElse(0.0);
    }

    private double ratedV(int side) {
        return survey.nameplate.windings().get(side).voltageV() / Math.sqrt(3);
    }

    private static boolean sane(double levelPu) {
        return levelPu > LEAST_PU && levelPu < MOST_PU;
    }

    private static boolean near(double levelPu, double expectedPu) {
        return Math.abs(levelPu / expectedPu - 1) < USUAL_SHARE;
    }

    private boolean unscaled(int side) {
        return channels.voltages(side).allMatch(channels::unscaled);
    }

    private boolean looksSecondary(int side) {
        double levelV = highestPu(side) * ratedV(side);
        return highestPu(side) < LEAST_PU && levelV > LEAST_SECONDARY_V && levelV < MOST_SECONDARY_V;
    }

    Evidence evidence() {
        if (sides().anyMatch(side -> unscaled(side) && sane(highestPu(side)))) {
            return Evidence.PRIMARY;
        }
        return sides().anyMatch(side -> unscaled(side) && looksSecondary(side)) ? Evidence.SECONDARY : Evidence.NONE;
    }

    /** Returns the inputs that are far too small, and that their VT's ratio in the study makes right. */
    IntStream secondaryInputs(Map<Integer, Double> ratios) {
        return sides().filter(side -> unscaled(side)
                        && highestPu(side) < LEAST_PU
                        && channels.voltages(side)
                                .allMatch(input -> sane(highestPu(side) * ratios.getOrDefault(input, 0.0))))
                .flatMap(channels::voltages);
    }

    /** Tells whether what a side takes as voltages to ground has the size of those between the lines. */
    boolean readsLineToLine(int side) {
        return survey.nameplate.hasLineVoltages(side) && near(firstPu(side), Math.sqrt(3));
    }

    void report(Findings findings) {
        sides().forEach(side -> finding(side, findings)
                .ifPresent(
                        text -> findings.warn(Phrases.list(channels.signals(channels.voltages(side))) + " " + text)));
    }

    private Optional<String> finding(int side, Findings findings) {
        String name = survey.side(side);
        boolean lines = channels.betweenLines(side);
        double highestPu = highestPu(side);
        if (!survey.nameplate.singlePhase() && neverBalanced(side)) {
            return Optional.of("are never a balanced set, so one may be reversed"
                    + (lines ? ", as VCB is in place of VBC" : "") + ": give that channel the scale -1");
        } else if (readsLineToLine(side)) {
            return Optional.of(reads(firstPu(side))
                    + (lines
                            ? ", which is the root of three too much: check the VT's ratio and the channels' scale"
                            : ", as line-to-line voltages do (173 %): map them as "
                                    + Phrases.list(LineVoltages.of(name)) + ", or check the VT's ratio"));
        } else if (firstPu(side) > MOST_PU) {
            return Optional.of(reads(firstPu(side)) + ", which is far too much: " + otherCause(side, firstPu(side)));
        } else if (firstLive(side).filter(cycle -> !inFault(cycle)).isEmpty()) {
            return Optional.empty();
        } else if (near(highestPu, 1 / Math.sqrt(3))) {
            return Optional.of(
                    reads(highestPu)
                            + (lines
                                    ? ", as voltages to ground do (58 %): map them as "
                                            + Phrases.list(LineVoltages.toGround(name)) + ", or check the VT's ratio"
                                    : ", which is the root of three too little (58 %): check the VT's ratio and the channels' scale"));
        }
        return highestPu < LEAST_PU ? tooSmall(side, findings) : Optional.empty();
    }

    private boolean inFault(Cycle cycle) {
        return cycle.largestCurrent().size() > MOST_LOAD_PU
                || (survey.hasEveryLineCurrent() && survey.differencePu(cycle) > MOST_DIFFERENCE_PU);
    }

    /** A dead side shows a little voltage too, so it takes a load or a telling size to call one wrong. */
    private Optional<String> tooSmall(int side, Findings findings) {
        Cycle cycle = firstLive(side).orElseThrow();
        double highestPu = highestPu(side);
        boolean inKilovolts = near(1000 * highestPu, 1) || near(1000 * highestPu, Math.sqrt(3));
        boolean loaded = survey.loaded(cycle, Survey.LEAST_LOAD_PU) && cycle.currentPu(side) > Survey.LEAST_LOAD_PU;
        boolean telling = (inKilovolts || looksSecondary(side)) && sides().noneMatch(other -> sane(highestPu(other)));
        if (!loaded && !telling) {
            return Optional.empty();
        }
        List<String> causes = new ArrayList<>();
        if (looksSecondary(side)) {
            causes.add("if they are secondary values, give the VT's ratio, as in '"
                    + findings.key("vts." + survey.side(side)) + ": {ratio: "
                    + Quantities.format(survey.nameplate.windings().get(side).voltageV(), Unit.VOLT) + ":100 V}'");
        }
        if (inKilovolts) {
            causes.add("if they are kilovolts, give the channels that unit, or 'scale: 1000'");
        }
        return Optional.of(reads(highestPu) + ", which is far too small: "
                + (causes.isEmpty() ? otherCause(side, highestPu) : String.join("; ", causes)));
    }

    private String otherCause(int side, double levelPu) {
        return IntStream.range(0, survey.sides())
                .filter(other -> other != side && near(levelPu * ratedV(side), ratedV(other)))
                .mapToObj(other -> "that fits the " + survey.side(other) + " side, so map them to it")
                .findFirst()
                .orElse("check their unit's prefix, their ratio and scale, and the side's rated voltage");
    }

    private static String reads(double levelPu) {
        return "read a steady " + Phrases.percent(levelPu) + " of the rated voltage";
    }

    private boolean neverBalanced(int side) {
        return !survey.cycles.isEmpty()
                && levelPu(survey.cycles.get(0), side) > LIVE_PU
                && survey.cycles.stream()
                        .filter(cycle -> levelPu(cycle, side) > LIVE_PU)
                        .allMatch(cycle -> unbalance(Cycle.phasors(cycle.voltages(side))) > MOST_UNBALANCE);
    }

    private static double unbalance(List<Phasor> three) {
        double positive = Cycle.component(three, 1, 0).abs();
        double negative = Cycle.component(three, -1, 0).abs();
        return (Math.min(positive, negative) + Cycle.component(three, 0, 0).abs()) / Math.max(positive, negative);
    }
}
