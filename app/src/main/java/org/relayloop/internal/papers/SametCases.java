package org.relayloop.internal.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relayloop.internal.results.TextTable;

/** The simulated scenarios of Samet's paper, on its 500 MVA bay. */
final class SametCases {
    /** The paper's 300 ms is a whole number of cycles, and so is this. */
    private static final int EARLIER_MS = 240;

    private static final double PAPER_THRESHOLD_HZ = 10.6;

    private record Scenario(
            String source,
            String kind,
            int atMs,
            String fault,
            String side,
            int remanencePercent,
            String options,
            String theirs) {
        static Scenario of(List<String> cells) {
            return new Scenario(
                    cells.get(0),
                    cells.get(1),
                    Integer.parseInt(cells.get(2)),
                    cells.get(3),
                    cells.get(4),
                    Integer.parseInt(cells.get(5)),
                    cells.get(6),
                    cells.get(7));
        }

        /** Returns the number before a unit among the options. */
        Optional<String> option(String unit) {
            return Arrays.stream(options.split(" ", -1))
                    .filter(word -> word.endsWith(unit))
                    .findFirst();
        }
    }

    /** An index of 0 is a change that was never detected. */
    private record Result(Scenario scenario, double indexHz, double thresholdHz) {
        boolean rightAt(double levelHz) {
            return scenario.fault().isEmpty() == (indexHz == 0 || indexHz > levelHz);
        }

        String text() {
            return (indexHz == 0 ? "no change" : TextTable.number(indexHz, 1)) + (rightAt(thresholdHz) ? "" : " wrong");
        }
    }

    private SametCases() {}

    static List<TextTable> compare() {
        List<Scenario> scenarios =
                Trial.published("samet.csv").stream().map(Scenario::of).toList();
        List<Result> results = scenarios.parallelStream().map(SametCases::run).toList();
        List<List<String>> families = scenarios.stream()
                .map(Scenario::kind)
                .distinct()
                .map(kind -> List.of(
                        kind,
                        score(results, kind, result -> true),
                        score(results, kind, result -> result.rightAt(PAPER_THRESHOLD_HZ)),
                        score(results, kind, result -> result.rightAt(result.thresholdHz()))))
                .toList();
        List<List<String>> rows = IntStream.range(0, scenarios.size())
                .mapToObj(k -> {
                    Scenario own = scenarios.get(k);
                    String detail = own.fault().isEmpty()
                            ? "remanence " + own.remanencePercent() + " %"
                            : own.side() + " " + own.fault();
                    return List.of(
                            own.source(),
                            own.kind(),
                            String.valueOf(own.atMs()),
                            (detail + " " + own.options()).strip(),
                            own.theirs(),
                            results.get(k).text());
                })
                .toList();
        return List.of(
                new TextTable(
                        "Samet 2022: rocopa, by family",
                        List.of("Family", "Cases", "Right at the paper's threshold", "At our default"),
                        families),
                new TextTable(
                        "Samet 2022: rocopa, every case",
                        List.of("Source", "Family", "ms", "Detail", "Paper", "Ours"),
                        rows));
    }

    private static String score(List<Result> results, String kind, Predicate<Result> counts) {
        return String.valueOf(results.stream()
                .filter(result -> result.scenario().kind().equals(kind))
                .filter(counts)
                .count());
    }

    private static Result run(Scenario scenario) {
        List<String> assignments = new ArrayList<>(
                List.of("step=32 us", "duration=100 ms", "relays.R1.card.noise=1 %", "relays.R1.elements=rocopa"));
        if (scenario.options().contains("modern")) {
            assignments.add("transformers.T1.core.curve=null");
        }
        if (scenario.options().contains("saturated")) {
            assignments.addAll(List.of(
                    "relays.R1.cts.hv.burden=2 ohm",
                    "relays.R1.cts.lv.burden=2 ohm",
                    "relays.R1.cts.hv.remanence=60 %"));
        }
        if (scenario.kind().equals("inrush") || scenario.kind().equals("onto a fault")) {
            double share = scenario.remanencePercent() / 100.0;
            assignments.addAll(List.of(
                    "breakers.CB1.closed=false",
                    "breakers.CB2.closed=false",
                    "transformers.T1.core.remanence=" + List.of(share, -share / 2, -share / 2)));
        }
        assignments.add("events=" + events(scenario));
        Trial trial = new Trial("two-source-bay", assignments);
        double thresholdHz = trial.outcome.study().relays().get(0).outputs().stream()
                .filter(signal -> signal.name().equals("rocopa.index"))
                .findFirst()
                .orElseThrow()
                .threshold();
        return new Result(scenario, trial.outcome.lastOutput(0, "rocopa.first-index"), thresholdHz);
    }

    private static List<String> events(Scenario scenario) {
        String at = "{at: " + (scenario.atMs() - EARLIER_MS) + " ms, ";
        List<String> events = new ArrayList<>();
        scenario.option("Hz")
                .ifPresent(hertz -> Stream.of("north", "south")
                        .forEach(source -> events.add("{at: 0, source: " + source + ", frequency: " + hertz + "}")));
        if (scenario.kind().equals("recovery")) {
            events.addAll(List.of("{at: 20 ms, fault: s1, phases: AG, resistance: 1 ohm}", "{at: 24 ms, clear: s1}"));
        } else if (!scenario.kind().equals("fault")) {
            events.add(at + "close: CB1}");
        }
        Matcher taps = Pattern.compile("([0-9]+)(?:-([0-9]+)(g?))?").matcher(scenario.fault());
        if (taps.matches()) {
            String fault = at + "winding-fault: T1, winding: " + scenario.side()
                    + ", phase: A, resistance: 0.1 ohm, from: " + taps.group(1) + " %";
            if (taps.group(2) != null) {
                events.add(fault + ", to: " + taps.group(2) + " %}");
            }
            if (taps.group(2) == null || !taps.group(3).isEmpty()) {
                events.add(fault + "}");
            }
        } else if (!scenario.fault().isEmpty()) {
            events.add(at + "fault: t1-" + scenario.side() + ", phases: " + scenario.fault() + ", resistance: "
                    + scenario.option("ohm").orElse("0.1 ohm") + "}");
        }
        return events;
    }
}
