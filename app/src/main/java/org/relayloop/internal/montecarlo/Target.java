package org.relayloop.internal.montecarlo;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.relayloop.internal.montecarlo.CaseFamily.Condition;
import org.relayloop.internal.montecarlo.ScoredCase.Naming;

/** One figure by which a scheme is judged, with the cases that it is taken from. */
record Target(String figure, Predicate<ScoredCase> cases, ToDoubleFunction<Tally> measure, int decimals, Aim aim) {

    /** A limit on a figure, which may be the plain 87T's own. */
    record Aim(String words, Test test) {
        static final Aim NONE = new Aim("", (value, plain) -> false);
        static final Aim PLAIN = new Aim("plain 87T's", (value, plain) -> value > plain);

        interface Test {
            boolean missed(double value, double plain);
        }

        static Aim atMost(int limit) {
            return new Aim(limit == 0 ? "0" : limit + " or less", (value, plain) -> value > limit);
        }

        static Aim atLeast(int limit) {
            return new Aim(limit + " or more", (value, plain) -> value < limit);
        }
    }

    private static final List<Condition> HARD = List.of(
            Condition.ON_CLOSING,
            Condition.DURING_INRUSH,
            Condition.DURING_EXTERNAL_FAULT,
            Condition.AFTER_EXTERNAL_FAULT);

    static final List<Target> ALL = all();

    private static List<Target> all() {
        List<Target> all = new ArrayList<>();
        all.add(count("False trips", each -> true, Tally::falseTrips));
        for (Condition condition : HARD) {
            String stem = "Terminal faults " + words(condition) + ": ";
            Predicate<ScoredCase> cases = each -> each.in(condition) && each.fault() == FaultKind.TERMINAL;
            all.add(new Target(stem + "median, ms", cases, Tally::medianMs, 1, Aim.PLAIN));
            all.add(new Target(
                    stem + "in 50 ms, %", cases, tally -> tally.percentWithin(each -> 50), 1, Aim.atLeast(98)));
            all.add(new Target(stem + "slowest, ms", cases, tally -> tally.quantileMs(1), 1, Aim.atMost(100)));
        }
        for (Condition condition : HARD) {
            all.add(new Target(
                    "Winding faults from 10 % " + words(condition) + ": in 5 cycles, %",
                    each -> each.in(condition) && each.largeWindingFault(),
                    tally -> tally.percentWithin(each -> 5 * each.cycleMs()),
                    1,
                    Aim.atLeast(95)));
        }
        all.add(count(
                "One CT open: terminal faults missed",
                each -> each.in(Condition.OPEN_CT) && each.fault() == FaultKind.TERMINAL,
                Tally::misses));
        all.add(count("One CT open: false trips", each -> each.family().name().contains("open-ct"), Tally::falseTrips));
        all.add(count(
                "Behind a resistor: ground faults from 20 % missed",
                each -> each.in(Condition.QUIET) && each.fault() == FaultKind.RESISTOR_GROUND, Tally::misses));
        addQuietUnit(all);
        all.add(new Target("All faults: missed", each -> each.fault() != null, Tally::misses, 0, Aim.NONE));
        return List.copyOf(all);
    }

    private static void addQuietUnit(List<Target> all) {
        Predicate<ScoredCase> quiet = each -> each.in(Condition.QUIET);
        all.add(new Target(
                "Quiet unit with VTs, winding faults from 10 %: median, ms",
                quiet.and(each -> each.largeWindingFault() && !each.traits().contains(Trait.NO_VTS)),
                Tally::medianMs,
                1,
                Aim.atMost(3)));
        Predicate<ScoredCase> smallest =
                quiet.and(each -> each.share() == DrawnFaults.SMALLEST_TURNS && !each.arcing());
        all.add(count("Quiet unit, metallic 2 % turn faults: missed", smallest, Tally::misses));
        all.add(new Target(
                "Quiet unit, metallic 2 % turn faults: in 3 cycles, %",
                smallest, tally -> tally.percentWithin(each -> 3 * each.cycleMs()), 1, Aim.NONE));
        for (String alarm : CaseProbe.ALARMS) {
            all.add(count(
                    "Quiet unit: faults that show " + alarm,
                    quiet,
                    tally -> tally.faultsWith(answer -> answer.falseAlarms().contains(alarm))));
        }
        ToDoubleFunction<Tally> misnamed = tally -> tally.faultsWith(answer -> answer.naming() == Naming.WRONG);
        Predicate<ScoredCase> terminal = each -> each.fault() == FaultKind.TERMINAL;
        all.add(count("Quiet unit, terminal faults: wrong phases named", quiet.and(terminal), misnamed));
        all.add(count("Quiet unit, winding faults: wrong phases named", quiet.and(terminal.negate()), misnamed));
        all.add(new Target(
                "Quiet unit: trips that name no phase",
                quiet,
                tally ->
                        tally.faultsWith(answer -> answer.naming() == Naming.NONE && Double.isFinite(answer.delayMs())),
                0,
                Aim.NONE));
    }

    private static Target count(String figure, Predicate<ScoredCase> cases, ToDoubleFunction<Tally> measure) {
        return new Target(figure, cases, measure, 0, Aim.atMost(0));
    }

    private static String words(Condition condition) {
        return Draft.word(condition).replace('-', ' ').replace("external", "an external");
    }
}
