package org.relayloop.internal.replay;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.relayloop.relay.Measured;
import org.relayloop.relay.Point;
import org.relayloop.relay.Winding;

/** Holds each neutral current against the other currents of its circuit, which it must cancel unless the fault is internal. */
final class NeutralCheck {
    /** Less may be the line CTs' own error. */
    private static final double LEAST_PU = 0.05;

    private static final double LEAST_SHARE_OF_LINES = 0.2;

    /** Two CTs of protection class agree within this. */
    private static final double AGREEING_SHARE = 0.15;

    /** The square of the correlation at which two currents have one shape. It allows 8 degrees between sinusoids. */
    private static final double SAME_SHAPE = 0.98;

    /** An external fault leaves no more of its earth current as a difference between the sides. */
    private static final double THROUGH_SHARE = 0.1;

    private static final double NOTHING_SHARE = 1e-4;

    private final Survey survey;

    NeutralCheck(Survey survey) {
        this.survey = survey;
    }

    /** One reversed CT upsets the sum for the other neutrals of its circuit, so then it alone is named. */
    void report(Findings findings) {
        Map<InputSet, Double> gains = new LinkedHashMap<>();
        survey.neutrals.stream()
                .filter(this::checkable)
                .forEach(neutral -> wrongGain(neutral).ifPresent(gain -> gains.put(neutral, gain)));
        gains.forEach((neutral, gain) -> {
            if (reversed(gain)
                    || survey.returnPaths(neutral).stream()
                            .noneMatch(other -> reversed(gains.getOrDefault(other, 1.0)))) {
                findings.warn(finding(neutral.name() + ".in", gain, findings));
            }
        });
    }

    private boolean checkable(InputSet neutral) {
        return earths(neutral)
                && survey.has(neutral)
                && survey.closesZone()
                && survey.returnPaths(neutral).stream()
                        .allMatch(set -> set.measured() == Measured.NEUTRAL
                                ? survey.has(set) || !earths(set)
                                : survey.has(set) && set.point().cts() == Point.Cts.STAR);
    }

    /** Every winding has a neutral input, even one with no star point. */
    private boolean earths(InputSet neutral) {
        Winding winding = survey.nameplate.windings().get(neutral.side());
        return neutral.point().neutral()
                || (winding.connection().grounded()
                        && survey.returnPaths(neutral).stream().noneMatch(other -> standsInFor(other, neutral)));
    }

    /** An autotransformer's one neutral may come in on either side, and the other input then reads nothing. */
    private boolean standsInFor(InputSet other, InputSet neutral) {
        return other.measured() == Measured.NEUTRAL
                && !other.point().neutral()
                && survey.has(other)
                && (!survey.has(neutral) || (peakPu(neutral) == 0 && (peakPu(other) > 0 || other.side() == 0)));
    }

    private double peakPu(InputSet neutral) {
        return survey.cycles.stream()
                .mapToDouble(cycle -> cycle.sizePu(neutral))
                .max()
                .orElse(0);
    }

    private static boolean reversed(double gain) {
        return Math.abs(gain + 1) < AGREEING_SHARE;
    }

    private OptionalDouble wrongGain(InputSet neutral) {
        int place = survey.neutrals.indexOf(neutral);

        List<Double> gains = survey.cycles.stream()
                .filter(cycle -> telling(cycle, neutral, cycle.earths().get(place)))
                .map(cycle -> -cycle.earths().get(place).product()
                        / cycle.earths().get(place).sumSquare())
                .sorted()
                .toList();
        // One cycle alone may hold the start of an internal fault.
        return gains.size() < 2 || gains.stream().anyMatch(gain -> Math.abs(gain - 1) < AGREEING_SHARE)
                ? OptionalDouble.empty()
                : OptionalDouble.of(gains.get(gains.size() / 2));
    }

    private static String finding(String signal, double gain, Findings findings) {

        String scale = findings.either("'" + findings.key("channels." + signal) + "'", signal);
        if (reversed(gain)) {
            return signal
                    + " has the polarity of the sum of its line currents, and should cancel it. Its CT"
                    + " is reversed, which trips 87N on an external fault: give " + scale + " the opposite scale. If it"
                    + " is the " + findings.either("recorder", "plant")
                    + "'s own sum and no neutral CT's, leave it out";
        }
        return signal + " reads "
                + (Math.abs(gain) < NOTHING_SHARE ? "nothing of" : Phrases.figure(Math.abs(gain)) + " times")
                + " the earth current that its line currents show"
                + (gain < -NOTHING_SHARE ? ", and is reversed" : "")
                + ", so 87N misjudges: check the neutral CT's ratio, and the channel and scale of " + scale;
    }

    /** Tells whether an earth current flows in a cycle, and none of it into a fault in the zone. */
    private boolean telling(Cycle cycle, InputSet neutral, Cycle.Earth earth) {
        List<InputSet> lines = survey.returnPaths(neutral).stream()
                .filter(survey.cts::contains)
                .toList();
        double linesPu = lines.stream()
                .mapToDouble(set -> cycle.sizePu(set) * survey.rated(set) / survey.rated(neutral))
                .max()
                .orElse(0);
        double sumPu = Math.sqrt(earth.sumSquare());
        boolean sameShape = earth.product() * earth.product() >= SAME_SHAPE * earth.sumSquare() * earth.neutralSquare()
                || Math.sqrt(earth.neutralSquare()) < NOTHING_SHARE * sumPu;
        boolean external = survey.differencePu(cycle) < THROUGH_SHARE * sumPu;
        return sumPu > Math.max(LEAST_PU, LEAST_SHARE_OF_LINES * linesPu)
                && sameShape
                && (external || inrush(lines.stream().flatMap(set -> cycle.of(set).stream()), earth));
    }

    /** An internal fault's two shares may have one shape too, but are hardly equal and distorted at once. */
    private static boolean inrush(Stream<Cycle.Wave> lines, Cycle.Earth earth) {
        return lines.noneMatch(Cycle.Wave::sinusoidal)
                && Math.abs(Math.abs(earth.product()) / earth.sumSquare() - 1) < AGREEING_SHARE / 3;
    }
}
