package org.relayloop.internal.replay;

import java.util.List;
import java.util.Optional;
import org.relayloop.relay.Connection;

/** Holds a neutral current against the sum of its line currents, which it must cancel unless the fault is internal. */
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
    private final int side;

    NeutralCheck(Survey survey, int side) {
        this.survey = survey;
        this.side = side;
    }

    Optional<String> finding(Findings findings) {
        String signal = survey.side(side) + ".in";
        if (survey.nameplate.windings().get(side).connection() != Connection.GROUNDED_STAR
                || !survey.nameplate.has(survey.side(side) + "\\.i.")
                || !survey.hasEveryLineCurrent()) {
            return Optional.empty();
        }
        List<Double> gains = survey.cycles.stream()
                .filter(this::telling)
                .map(cycle -> -cycle.earths().get(side).product()
                        / cycle.earths().get(side).sumSquare())
                .sorted()
                .toList();
        // One cycle alone may hold the start of an internal fault.
        if (gains.size() < 2 || gains.stream().anyMatch(gain -> Math.abs(gain - 1) < AGREEING_SHARE)) {
            return Optional.empty();
        }
        double gain = gains.get(gains.size() / 2);
        String scale = "'" + findings.key("channels." + signal) + "'";
        if (Math.abs(gain + 1) < AGREEING_SHARE) {
            return Optional.of(signal
                    + " has the polarity of the sum of its line currents, and should cancel it. Its CT"
                    + " is reversed, which trips 87N on an external fault: give " + scale + " the opposite scale. If it"
                    + " is the recorder's own sum and no neutral CT's, leave it out");
        }
        return Optional.of(signal + " reads "
                + (Math.abs(gain) < NOTHING_SHARE ? "nothing of" : Phrases.figure(Math.abs(gain)) + " times")
                + " the earth current that its line currents show"
                + (gain < -NOTHING_SHARE ? ", and is reversed" : "")
                + ", so 87N misjudges: check the neutral CT's ratio, and the channel and scale of " + scale);
    }

    /** Tells whether an earth current flows in a cycle, and none of it into a fault in the zone. */
    private boolean telling(Cycle cycle) {
        Cycle.Earth earth = cycle.earths().get(side);
        double sumPu = Math.sqrt(earth.sumSquare());
        boolean sameShape = earth.product() * earth.product() >= SAME_SHAPE * earth.sumSquare() * earth.neutralSquare()
                || Math.sqrt(earth.neutralSquare()) < NOTHING_SHARE * sumPu;
        boolean external = survey.differencePu(cycle) < THROUGH_SHARE * sumPu;
        return sumPu > Math.max(LEAST_PU, LEAST_SHARE_OF_LINES * cycle.currentPu(side))
                && sameShape
                && (external || inrush(cycle, earth));
    }

    /** An internal fault's two shares may have one shape too, but are hardly equal and distorted at once. */
    private boolean inrush(Cycle cycle, Cycle.Earth earth) {
        return cycle.currents(side).stream().noneMatch(Cycle.Wave::sinusoidal)
                && Math.abs(Math.abs(earth.product()) / earth.sumSquare() - 1) < AGREEING_SHARE / 3;
    }
}
