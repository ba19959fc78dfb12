package org.relayloop.internal.loop;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.internal.study.Expectation;
import org.relayloop.relay.Relay;
import org.relayloop.relay.Unit;

/**
 * One expectation beside what happened, in words.
 *
 * @param miss how it went wrong, such as "false trip", or an empty text
 */
public record Check(String subject, String expected, String found, String miss) {
    public boolean met() {
        return miss.isEmpty();
    }

    static Check of(Expectation expectation, Outcome outcome) {
        Outcome.OfRelay relay = outcome.relays().get(expectation.relay());
        boolean trip = expectation.output() == Expectation.Output.TRIP;
        String subject = relay.name();
        long timeNs = trip ? relay.tripNs() : relay.blockNs();
        if (expectation.element().isPresent()) {
            int element = expectation.element().getAsInt();
            subject += " "
                    + outcome.study()
                            .relays()
                            .get(expectation.relay())
                            .elementNames()
                            .get(element);
            timeNs = trip
                    ? relay.elements().get(element).tripNs()
                    : relay.elements().get(element).blockNs();
        }
        String noun = trip ? "trip" : "block";
        if (timeNs == Relay.NEVER) {
            return new Check(
                    subject, describe(expectation, noun), "no " + noun, expectation.happens() ? "missed " + noun : "");
        }
        long delayNs = timeNs - outcome.study().firstEventNs();
        boolean timed =
                expectation.withinNs().isPresent() || expectation.afterNs().isPresent();
        boolean inTime = !timed
                || (delayNs >= expectation.afterNs().orElse(0)
                        && delayNs <= expectation.withinNs().orElse(Long.MAX_VALUE));
        String origin = outcome.study().eventTexts().isEmpty() ? "the start" : "the first event";
        String found =
                "a " + noun + " " + milliseconds(Math.abs(delayNs)) + (delayNs < 0 ? " before " : " after ") + origin;
        String miss = !expectation.happens() || (!inTime && delayNs < 0)
                ? "false "
                : inTime ? "" : delayNs < expectation.afterNs().orElse(0) ? "early " : "late ";
        return new Check(subject, describe(expectation, noun), found, miss.isEmpty() ? "" : miss + noun);
    }

    private static String describe(Expectation expectation, String noun) {
        StringBuilder text = new StringBuilder(expectation.happens() ? "a " : "no ").append(noun);
        expectation
                .afterNs()
                .ifPresent(ns -> text.append(" no sooner than ").append(Quantities.format(ns * 1e-9, Unit.SECOND)));
        expectation
                .withinNs()
                .ifPresent(ns -> text.append(" within ").append(Quantities.format(ns * 1e-9, Unit.SECOND)));
        return text.toString();
    }

    public static String milliseconds(long timeNs) {
        return BigDecimal.valueOf(timeNs, 6).setScale(3, RoundingMode.HALF_UP).toPlainString() + " ms";
    }
}
