package org.relayloop.internal.montecarlo;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** One protection's answers to some cases. A missed fault counts as infinitely slow, and a false trip is not timed. */
final class Tally {
    private final int protection;
    private final List<ScoredCase> cases;
    private final List<ScoredCase> timed;
    private final double[] sortedMs;

    Tally(List<ScoredCase> all, int protection) {
        this.protection = protection;
        cases = all.stream().filter(each -> answer(each).present()).toList();
        timed = cases.stream()
                .filter(each -> each.fault() != null && !answer(each).falseTrip())
                .toList();
        sortedMs = timed.stream()
                .mapToDouble(each -> answer(each).delayMs())
                .sorted()
                .toArray();
    }

    private ScoredCase.Answer answer(ScoredCase each) {
        return each.answers().get(protection);
    }

    double falseTrips() {
        return cases.isEmpty() ? Double.NaN : count(cases, each -> answer(each).falseTrip());
    }

    double misses() {
        return faultsWith(answer -> Double.isInfinite(answer.delayMs()));
    }

    /** Returns how many of the faults got such an answer, or NaN if there are no faults. */
    double faultsWith(Predicate<ScoredCase.Answer> which) {
        return timed.isEmpty() ? Double.NaN : count(timed, each -> which.test(answer(each)));
    }

    /** Returns the least time within which a share of the faults trip. */
    double quantileMs(double share) {
        return sortedMs.length == 0 ? Double.NaN : sortedMs[(int) Math.ceil(share * sortedMs.length) - 1];
    }

    double medianMs() {
        return quantileMs(0.5);
    }

    double percentWithin(ToDoubleFunction<ScoredCase> limitMs) {
        return 100.0 * count(timed, each -> answer(each).delayMs() <= limitMs.applyAsDouble(each)) / timed.size();
    }

    private static int count(List<ScoredCase> among, Predicate<ScoredCase> which) {
        return (int) among.stream().filter(which).count();
    }
}
