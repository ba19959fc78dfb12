package org.relayloop.internal.montecarlo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relayloop.internal.results.TextTable;
import org.relayloop.internal.results.Verdicts;
import org.relayloop.internal.study.Study;

/** Sums up the Monte Carlo test, with a column for each relay and for each element that only observes. */
public final class MonteCarloScore {
    /** The bounds between the classes of a fault's current. */
    private static final List<Double> SEVERITIES_PU = List.of(0.0, 0.5, 2.0, 8.0, Double.POSITIVE_INFINITY);

    private static final List<String> SEVERITY_NAMES = List.of("under 0.5 pu", "0.5 to 2 pu", "2 to 8 pu", "over 8 pu");

    private final List<String> protections;
    private final int plain;
    private final List<ScoredCase> cases = new ArrayList<>();
    private int notRun;

    public MonteCarloScore(Study study) {
        protections = Protections.of(study.relays());
        plain = protections.indexOf(Protections.plainDifferential(study.relays()));
    }

    /** Takes a row of the sweep's table. */
    public void add(Map<String, String> row) {
        if (row.containsKey(Verdicts.ERROR)) {
            notRun++;
        } else {
            cases.add(ScoredCase.of(row, protections));
        }
    }

    public String text() {
        return String.join(
                        "\n",
                        byFamily().text(),
                        byStation().text(),
                        bySeverity().text(),
                        targets().text())
                + "\n* misses its aim."
                + (plain < 0 ? " To compare the medians, add a relay with 'elements: [differential]'." : "")
                + (notRun > 0 ? "\n" + notRun + " cases did not run, and are in no figure: see their 'error'." : "")
                + "\n";
    }

    private TextTable targets() {
        List<List<String>> rows = new ArrayList<>();
        for (Target target : Target.ALL) {
            List<ScoredCase> own = cases.stream().filter(target.cases()).toList();
            double[] values = tallies(own).mapToDouble(target.measure()).toArray();
            List<String> row =
                    new ArrayList<>(List.of(target.figure(), target.aim().words(), String.valueOf(own.size())));
            for (double value : values) {
                boolean missed = target.aim().test().missed(value, plain < 0 ? Double.NaN : values[plain]);
                row.add(number(value, target.decimals()) + (missed ? " *" : ""));
            }
            if (!own.isEmpty()) {
                rows.add(row);
            }
        }
        return new TextTable("Against the aims", header("Figure", "Aim", "Cases"), rows);
    }

    private TextTable byFamily() {
        Map<String, Predicate<ScoredCase>> groups = new LinkedHashMap<>();
        CaseFamily.ALL.forEach(
                family -> groups.put(family.name(), each -> each.family().name().equals(family.name())));
        return table("By family: false trips / misses / median ms", "Family", groups, MonteCarloScore::verdicts);
    }

    private TextTable byStation() {
        Map<String, Predicate<ScoredCase>> groups = new LinkedHashMap<>();
        for (Trait trait : Trait.values()) {
            groups.put(Draft.word(trait), each -> each.traits().contains(trait));
        }
        return table("By station: false trips / misses / median ms", "It has", groups, MonteCarloScore::verdicts);
    }

    private TextTable bySeverity() {
        Map<String, Predicate<ScoredCase>> groups = new LinkedHashMap<>();
        for (boolean quiet : List.of(true, false)) {
            for (int k = 0; k < SEVERITY_NAMES.size(); k++) {
                double fromPu = SEVERITIES_PU.get(k);
                double toPu = SEVERITIES_PU.get(k + 1);
                groups.put(
                        (quiet ? "Quiet unit, " : "Disturbed unit, ") + SEVERITY_NAMES.get(k),
                        each -> each.in(CaseFamily.Condition.QUIET) == quiet
                                && each.currentPu() >= fromPu
                                && each.currentPu() < toPu);
            }
        }
        return table(
                "By the fault's current: misses / median ms / 95 % within ms",
                "Fault",
                groups,
                tally -> String.join(
                        " / ",
                        number(tally.misses(), 0),
                        number(tally.medianMs(), 1),
                        number(tally.quantileMs(0.95), 1)));
    }

    private static String verdicts(Tally tally) {
        return number(tally.falseTrips(), 0)
                + (Double.isNaN(tally.misses())
                        ? ""
                        : " / " + number(tally.misses(), 0) + " / " + number(tally.medianMs(), 1));
    }

    private TextTable table(
            String title, String heading, Map<String, Predicate<ScoredCase>> groups, Function<Tally, String> cell) {
        List<List<String>> rows = new ArrayList<>();
        groups.forEach((name, belongs) -> {
            List<ScoredCase> own = cases.stream().filter(belongs).toList();
            if (!own.isEmpty()) {
                rows.add(Stream.concat(
                                Stream.of(name, String.valueOf(own.size())),
                                tallies(own).map(cell))
                        .toList());
            }
        });
        return new TextTable(title, header(heading, "Cases"), rows);
    }

    private Stream<Tally> tallies(List<ScoredCase> own) {
        return IntStream.range(0, protections.size()).mapToObj(protection -> new Tally(own, protection));
    }

    private List<String> header(String... first) {
        return Stream.concat(Stream.of(first), protections.stream()).toList();
    }

    private static String number(double value, int decimals) {
        return Double.isInfinite(value) ? "never" : TextTable.number(value, decimals);
    }
}
