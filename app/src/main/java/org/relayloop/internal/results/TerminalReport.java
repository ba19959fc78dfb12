package org.relayloop.internal.results;

import java.io.PrintWriter;
import java.util.Locale;
import org.relayloop.internal.emt.LoadFlow;
import org.relayloop.internal.loop.Check;
import org.relayloop.internal.loop.Costs;
import org.relayloop.internal.loop.Estimates;
import org.relayloop.internal.loop.Outcome;
import org.relayloop.internal.plant.FeederResult;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.relay.Relay;

/** Tells a run's story in a few lines. */
public final class TerminalReport {
    private static final int MOST_LINES = 60;

    private TerminalReport() {}

    public static void print(Outcome outcome, PrintWriter out) {
        out.println(outcome.study().name());
        out.println();
        outcome.start().ifPresent(flow -> printStart(flow, out));
        long firstEventNs = outcome.study().firstEventNs();
        for (Outcome.Moment moment :
                outcome.timeline().stream().limit(MOST_LINES).toList()) {
            boolean later = !outcome.study().eventTexts().isEmpty() && moment.timeNs() > firstEventNs;
            String delay = later ? "+" + Check.milliseconds(moment.timeNs() - firstEventNs) : "";
            out.printf(Locale.ROOT, "%12s %12s  %s%n", Check.milliseconds(moment.timeNs()), delay, moment.text());
        }
        if (outcome.timeline().size() > MOST_LINES) {
            out.println("  ... and " + (outcome.timeline().size() - MOST_LINES) + " more, in summary.json");
        }
        out.printf(
                Locale.ROOT,
                "%12s %12s  %s%n%n",
                Check.milliseconds(outcome.reachedNs()),
                "",
                outcome.failure().isEmpty() ? "end" : "stopped early");
        if (outcome.failure().isEmpty()) {
            outcome.relays().stream()
                    .filter(relay -> relay.tripNs() == Relay.NEVER)
                    .forEach(relay -> out.println(relay.name() + " did not trip."));
        }
        for (int r = 0; r < outcome.relays().size(); r++) {
            for (Estimates estimates : outcome.estimates(r)) {
                printEstimates(outcome.relays().get(r).name(), estimates, out);
            }
        }
        printCosts(outcome, out);
        outcome.feeders().forEach(feeder -> printFeeder(feeder, out));
        for (Check check : outcome.checks()) {
            out.println((check.met() ? "Met: " : "NOT MET: ") + check.subject() + " expected " + check.expected()
                    + ", and gave " + check.found() + ".");
        }
    }

    private static void printFeeder(FeederResult feeder, PrintWriter out) {
        out.printf(
                Locale.ROOT,
                "%s drew %.3f MW at the start and %.3f MW at the end. Its lowest node went from %.3f pu down to %.3f pu.%n",
                feeder.name(),
                feeder.start().drawnW() / 1e6,
                feeder.end().drawnW() / 1e6,
                feeder.start().lowestPu(),
                feeder.lowestPu());
        if (feeder.start().generationW() > 0 || feeder.island().isPresent()) {
            out.printf(
                    Locale.ROOT,
                    "%s lost %.3f MW of load and %.3f MW of generation. %s%n",
                    feeder.name(),
                    feeder.loadLostW() / 1e6,
                    feeder.generationLostW() / 1e6,
                    feeder.island()
                            .map(island -> "An island was live from " + Check.milliseconds(island.fromNs())
                                    + (island.live()
                                            ? ", and still is."
                                            : " to " + Check.milliseconds(island.untilNs()) + "."))
                            .orElse("No island formed."));
        }
    }

    private static void printStart(LoadFlow flow, PrintWriter out) {
        out.println("At the start");
        LoadFlowText.lines(flow).forEach(line -> out.println("  " + line));
        out.println();
    }

    private static void printEstimates(String relay, Estimates estimates, PrintWriter out) {
        out.println(relay + " " + estimates.name() + ":");
        estimates.values().forEach((signal, value) -> {
            double uncertainty = estimates.value(signal.name().replaceFirst("(-[abc])?$", "-uncertainty$1"));
            if (!signal.name().contains("uncertainty")) {
                out.printf(
                        Locale.ROOT,
                        "  %-14s%s%s%n",
                        signal.name(),
                        signal.digital()
                                ? String.valueOf(value != 0)
                                : Double.isNaN(value) ? "not known" : Quantities.format(value, signal.unit()),
                        Double.isNaN(uncertainty)
                                ? ""
                                : String.format(Locale.ROOT, " +/- %.2f %%", 100 * uncertainty / value));
            }
        });
    }

    private static void printCosts(Outcome outcome, PrintWriter out) {
        Costs costs = outcome.costs();
        boolean happened = costs.faults().isPresent()
                ? outcome.study().scenario().faults().stream().anyMatch(fault -> fault.atNs() < outcome.reachedNs())
                : outcome.study().eventTexts().stream().anyMatch(event -> event.atNs() < outcome.reachedNs());
        if (!happened || (costs.faults().isEmpty() && outcome.failure().isPresent())) {
            return;
        }
        out.print(
                costs.faults().isPresent()
                        ? clearing(costs)
                        : "The clearing time is not known, as the plant gives no fault current");

        costs.sides().stream()
                .limit(1)
                .forEach(side -> out.printf(
                        Locale.ROOT,
                        "; %s peak %.0f A and I2t %.3g A2s",
                        side.transformer() + " " + side.side(),
                        side.peakA(),
                        side.squareAmpereSeconds()));
        if (Double.isFinite(costs.sagDepth())) {
            out.printf(Locale.ROOT, "; sag of %.0f %% for %.0f ms", 100 * costs.sagDepth(), 1e3 * costs.sagS());
        }
        if (Double.isNaN(costs.loadLostW())) {
            out.print(Double.isFinite(costs.sagDepth()) ? "; load lost not known" : "; sag and load lost not known");
        } else {
            out.printf(Locale.ROOT, "; %.3g MW lost", costs.loadLostW() / 1e6);
        }
        if (costs.generationLostW().orElse(0) > 0) {
            out.printf(
                    Locale.ROOT,
                    ", and %.3g MW of generation",
                    costs.generationLostW().getAsDouble() / 1e6);
        }
        out.println(".");
    }

    private static String clearing(Costs costs) {
        int faults = costs.faults().orElse(0);
        if (!Double.isFinite(costs.clearingS())) {
            return faults == 0
                    ? "The fault draws no current"
                    : faults == 1 ? "Not cleared" : "Not cleared, the last of " + faults + " faults";
        }
        String time = String.format(Locale.ROOT, "%.1f ms", 1e3 * costs.clearingS());
        return faults == 1 ? "Cleared in " + time : faults + " faults, with " + time + " of current in all";
    }
}
