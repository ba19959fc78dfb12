package org.relayloop.internal.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relayloop.internal.loop.Check;
import org.relayloop.internal.loop.Costs;
import org.relayloop.internal.loop.Estimates;
import org.relayloop.internal.loop.Outcome;
import org.relayloop.internal.plant.FeederResult;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.relay.Relay;

/** An outcome as one row of a table. Times are seconds from the start, and an empty cell is never, or not known. */
public final class Verdicts {
    public static final String VERDICT = "verdict";
    public static final String ERROR = "error";
    public static final String RIGHT = "right";
    public static final String UNJUDGED = "not judged";
    public static final String BAD_INPUT = "bad input";
    public static final String FAILED = "simulator failed";

    /** The column that lists the costs which the plant cannot tell. */
    public static final String NOT_KNOWN = "not-known";

    private final Map<String, String> cells = new LinkedHashMap<>();

    private Verdicts() {}

    public static Map<String, String> of(Outcome outcome) {
        if (outcome.failure().isPresent()) {
            return ofError(FAILED, outcome.failure().get());
        }
        Verdicts row = new Verdicts();
        outcome.relays().forEach(relay -> row.time(relay.name() + ".trip", relay.tripNs()));
        row.addJudgement(outcome);
        for (int r = 0; r < outcome.relays().size(); r++) {
            row.addElements(outcome.relays().get(r), outcome.study().relays().get(r));
            for (Estimates estimates : outcome.estimates(r)) {
                String stem = outcome.relays().get(r).name() + "." + estimates.name() + ".";
                estimates.values().forEach((signal, value) -> row.number(stem + signal.name(), value));
                row.time(stem + "alarm", estimates.alarmNs());
            }
        }
        for (Outcome.OfBreaker breaker : outcome.breakers()) {
            IntStream.range(0, 3)
                    .forEach(phase -> row.time(
                            breaker.name() + ".opened." + "ABC".charAt(phase),
                            breaker.openedNs().get(phase)));
        }
        row.addCosts(outcome.costs());
        for (FeederResult feeder : outcome.feeders()) {
            row.cells.put(
                    feeder.name() + ".island-live",
                    String.valueOf(
                            feeder.island().map(FeederResult.Island::live).orElse(false)));
        }
        row.cells.put("warnings", String.join(" / ", outcome.warnings()));
        return row.cells;
    }

    public static Map<String, String> ofError(String verdict, String message) {
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put(VERDICT, verdict);
        cells.put(ERROR, message);
        return cells;
    }

    private void addJudgement(Outcome outcome) {
        List<Check> checks = outcome.checks();
        List<Check> missed = checks.stream().filter(check -> !check.met()).toList();
        cells.put(
                VERDICT,
                checks.isEmpty()
                        ? UNJUDGED
                        : missed.isEmpty() ? RIGHT : missed.get(0).miss());
        cells.put(
                "expected",
                checks.stream()
                        .map(check -> check.subject() + ": " + check.expected())
                        .collect(Collectors.joining(" / ")));
        time("first-event", outcome.study().firstEventNs());
    }

    private void addElements(Outcome.OfRelay relay, RelayPlan plan) {
        time(relay.name() + ".block", relay.blockNs());
        for (int e : plan.protectingElements()) {
            time(
                    relay.name() + "." + plan.elementNames().get(e) + ".trip",
                    relay.elements().get(e).tripNs());
        }
    }

    private void addCosts(Costs costs) {
        number("clearing-time", costs.clearingS());
        number("fault-energy", costs.faultEnergyJ());
        for (Costs.OfSide side : costs.sides()) {
            number(side.transformer() + "." + side.side() + ".peak-current", side.peakA());
            number(side.transformer() + "." + side.side() + ".i2t", side.squareAmpereSeconds());
        }
        number("sag-depth", costs.sagDepth());
        number("sag-duration", costs.sagS());
        number("load-lost", costs.loadLostW());
        costs.generationLostW().ifPresent(lostW -> number("generation-lost", lostW));
        // An empty cell alone would say that a fault was never cleared.
        if (!costs.notKnown().isEmpty()) {
            cells.put(NOT_KNOWN, String.join(" ", costs.notKnown()));
        }
    }

    private void time(String name, long timeNs) {
        cells.put(name, timeNs == Relay.NEVER ? "" : DecimalText.seconds(timeNs));
    }

    private void number(String name, double value) {
        cells.put(name, Double.isFinite(value) ? DecimalText.of(value) : "");
    }
}
