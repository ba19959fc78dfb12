package org.relayloop.internal.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.internal.study.LineToLine;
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

    private Stream<InputSet> sets() {
        return survey.vts.stream().filter(survey::has);
    }

    /** Returns the least of a set's voltages, or 0 unless all are sinusoids. */
    private double levelPu(Cycle cycle, InputSet set) {
        return cycle.of(set).stream()
                .limit(survey.phases())
                .mapToDouble(wave -> wave.sinusoidal() ? wave.size() : 0)
                .min()
                .orElseThrow();
    }

    /** Returns a set's first cycle in which the voltage is at least half of its highest. */
    private Optional<Cycle> firstLive(InputSet set) {
        double highestPu = highestPu(set);
        return survey.cycles.stream()
                .filter(cycle -> levelPu(cycle, set) > highestPu / 2)
                .findFirst();
    }

    private double highestPu(InputSet set) {
        return survey.cycles.stream()
                .mapToDouble(cycle -> levelPu(cycle, set))
                .max()
                .orElse(0);
    }

    private double firstPu(InputSet set) {
        return firstLive(set).map(cycle -> levelPu(cycle, set)).orElse(0.0);
    }

    private static boolean sane(double levelPu) {
        return levelPu > LEAST_PU && levelPu < MOST_PU;
    }

    private static boolean near(double levelPu, double expectedPu) {
        return Math.abs(levelPu / expectedPu - 1) < USUAL_SHARE;
    }

    private boolean unscaled(InputSet set) {
        return channels.mapped(set).allMatch(channels::unscaled);
    }

    private boolean looksSecondary(InputSet set) {
        double levelV = highestPu(set) * survey.rated(set);
        return highestPu(set) < LEAST_PU && levelV > LEAST_SECONDARY_V && levelV < MOST_SECONDARY_V;
    }

    Evidence evidence() {
        if (sets().anyMatch(set -> unscaled(set) && sane(highestPu(set)))) {
            return Evidence.PRIMARY;
        }
        return sets().anyMatch(set -> unscaled(set) && looksSecondary(set)) ? Evidence.SECONDARY : Evidence.NONE;
    }

    /** Returns the inputs that are far too small, and that their VT's ratio in the study makes right. */
    IntStream secondaryInputs(Map<Integer, Double> ratios) {
        return sets().filter(set -> unscaled(set)
                        && highestPu(set) < LEAST_PU
                        && channels.mapped(set)
                                .allMatch(input -> sane(highestPu(set) * ratios.getOrDefault(input, 0.0))))
                .flatMapToInt(channels::mapped);
    }

    /** Tells whether what a point takes as voltages to ground has the size of those between the lines. */
    boolean readsLineToLine(InputSet set) {
        return survey.has(set) && near(firstPu(set), Math.sqrt(3));
    }

    void report(Findings findings) {
        sets().forEach(set -> finding(set, findings)
                .ifPresent(text -> findings.warn(Phrases.list(channels.signals(channels.mapped(set))) + " " + text)));
    }

    private Optional<String> finding(InputSet set, Findings findings) {
        String name = set.name();
        boolean lines = channels.betweenLines(set);
        double highestPu = highestPu(set);
        if (!survey.nameplate.singlePhase() && neverBalanced(set)) {
            return Optional.of("are never a balanced set, so one may be reversed"
                    + (lines ? ", as VCB is in place of VBC" : "") + ": give that channel the scale -1");
        } else if (readsLineToLine(set)) {
            return Optional.of(reads(firstPu(set))
                    + (lines
                            ? ", which is the root of three too much: check the VT's ratio and the channels' scale"
                            : ", as line-to-line voltages do (173 %): "
                                    + findings.either(
                                            "map them as " + Phrases.list(LineToLine.VOLTAGES.lines(name))
                                                    + ", or check the VT's ratio",
                                            "publish the voltages to ground")));
        } else if (findings.live() && near(firstPu(set), Math.sqrt(2))) {
            return Optional.of(reads(firstPu(set))
                    + ", as peak phasors do: publish RMS phasors, or check the side's rated voltage");
        } else if (firstPu(set) > MOST_PU) {
            return Optional.of(reads(firstPu(set)) + ", which is far too much: " + otherCause(set, firstPu(set)));
        } else if (firstLive(set).filter(cycle -> !inFault(cycle)).isEmpty()) {
            return Optional.empty();
        } else if (near(highestPu, 1 / Math.sqrt(3))) {
            return Optional.of(
                    reads(highestPu)
                            + (lines
                                    ? ", as voltages to ground do (58 %): map them as "
                                            + Phrases.list(LineToLine.VOLTAGES.phases(name))
                                            + ", or check the VT's ratio"
                                    : ", which is the root of three too little (58 %): check the VT's ratio and the channels' scale"));
        }
        return highestPu < LEAST_PU ? tooSmall(set, findings) : Optional.empty();
    }

    private boolean inFault(Cycle cycle) {
        return cycle.largestCurrent().size() > MOST_LOAD_PU
                || (survey.closesZone() && survey.differencePu(cycle) > MOST_DIFFERENCE_PU);
    }

    /** A dead side shows a little voltage too, so it takes a load or a telling size to call one wrong. */
    private Optional<String> tooSmall(InputSet set, Findings findings) {
        Cycle cycle = firstLive(set).orElseThrow();
        double highestPu = highestPu(set);
        boolean inKilovolts = near(1000 * highestPu, 1) || near(1000 * highestPu, Math.sqrt(3));
        boolean loaded = survey.loaded(cycle, Survey.LEAST_LOAD_PU)
                && survey.sidePu(cycle, set.side(), ct -> 1) > Survey.LEAST_LOAD_PU;
        boolean telling = (inKilovolts || looksSecondary(set)) && sets().noneMatch(other -> sane(highestPu(other)));
        if (!loaded && !telling) {
            return Optional.empty();
        }
        List<String> causes = new ArrayList<>();
        if (looksSecondary(set) && findings.live()) {
            causes.add("if they are secondary values, give each the VT's ratio as its scale");
        } else if (looksSecondary(set)) {
            causes.add("if they are secondary values, give the VT's ratio, as in '"
                    + findings.key("vts." + set.name()) + ": {ratio: "
                    + Quantities.format(
                            survey.nameplate.windings().get(set.side()).voltageV(), Unit.VOLT) + ":100 V}'");
        }
        if (inKilovolts) {
            causes.add("if they are kilovolts, "
                    + findings.either("give the channels that unit, or 'scale: 1000'", "publish them with that unit"));
        }
        return Optional.of(reads(highestPu) + ", which is far too small: "
                + (causes.isEmpty() ? otherCause(set, highestPu) : String.join("; ", causes)));
    }

    private String otherCause(InputSet set, double levelPu) {
        return survey.vts.stream()
                .filter(other -> other.side() != set.side() && near(levelPu * survey.rated(set), survey.rated(other)))
                .map(other -> "that fits the " + survey.side(other.side()) + " side, so map them to it")
                .findFirst()
                .orElse("check their unit's prefix, their ratio and scale, and the side's rated voltage");
    }

    private static String reads(double levelPu) {
        return "read a steady " + Phrases.percent(levelPu) + " of the rated voltage";
    }

    private boolean neverBalanced(InputSet set) {
        return !survey.cycles.isEmpty()
                && levelPu(survey.cycles.get(0), set) > LIVE_PU
                && survey.cycles.stream()
                        .filter(cycle -> levelPu(cycle, set) > LIVE_PU)
                        .allMatch(cycle -> Cycle.unbalance(Cycle.phasors(cycle.of(set))) > MOST_UNBALANCE);
    }
}
