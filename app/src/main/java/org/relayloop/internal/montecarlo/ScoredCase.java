package org.relayloop.internal.montecarlo;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A row of the Monte Carlo test's table, as the score needs it.
 *
 * @param share of the winding, or NaN
 * @param currentPu the fault's, or NaN where the plant does not tell it
 * @param answers those of the protections, in their order
 */
record ScoredCase(
        CaseFamily family,
        @Nullable FaultKind fault,
        double share,
        boolean arcing,
        double currentPu,
        double cycleMs,
        Set<Trait> traits,
        List<Answer> answers) {

    /**
     * What one protection did.
     *
     * @param present whether it was in the case at all
     * @param delayMs from the fault's onset to the trip, and infinite for none
     */
    record Answer(boolean present, boolean falseTrip, double delayMs, Naming naming, String falseAlarms) {}

    /** How a trip named the faulted phases. */
    enum Naming {
        RIGHT,
        WRONG,
        NONE
    }

    private static final Map<String, CaseFamily> FAMILIES =
            CaseFamily.ALL.stream().collect(Collectors.toMap(CaseFamily::name, Function.identity()));
    private static final Map<String, FaultKind> FAULTS =
            Arrays.stream(FaultKind.values()).collect(Collectors.toMap(Draft::word, Function.identity()));

    static ScoredCase of(Map<String, String> row, List<String> protections) {
        List<String> words = List.of(row.getOrDefault(MonteCarlo.STATION, "").split(" ", -1));
        Set<Trait> traits = EnumSet.allOf(Trait.class);
        traits.removeIf(trait -> !words.contains(Draft.word(trait)));
        FaultKind fault = FAULTS.get(row.getOrDefault(MonteCarlo.FAULT, ""));
        return new ScoredCase(
                Objects.requireNonNull(FAMILIES.get(row.get(MonteCarlo.FAMILY))),
                fault,
                number(row, MonteCarlo.SHARE),
                "yes".equals(row.get(MonteCarlo.ARCING)),
                number(row, CaseProbe.CURRENT),
                1e3 / number(row, MonteCarlo.FREQUENCY),
                traits,
                protections.stream()
                        .map(name -> answer(row, name, fault != null))
                        .toList());
    }

    private static Answer answer(Map<String, String> row, String name, boolean faulted) {
        double tripS = number(row, name + ".trip");
        double startS = number(row, MonteCarlo.START);
        double onsetS = number(row, CaseProbe.ONSET);
        String named = row.getOrDefault(name + CaseProbe.PHASES, "");
        return new Answer(
                row.containsKey(name + ".trip"),
                faulted ? tripS < startS : !Double.isNaN(tripS),
                Double.isNaN(tripS) ? Double.POSITIVE_INFINITY : 1e3 * (tripS - (tripS < onsetS ? startS : onsetS)),
                named.isEmpty() ? Naming.NONE : named.equals(row.get(MonteCarlo.PHASES)) ? Naming.RIGHT : Naming.WRONG,
                row.getOrDefault(name + CaseProbe.FALSE_ALARMS, "").intern());
    }

    private static double number(Map<String, String> row, String name) {
        String cell = row.getOrDefault(name, "");
        return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    }

    boolean in(CaseFamily.Condition condition) {
        return family.condition() == condition;
    }

    /** Tells whether its fault is one of 10 % or more of a winding, with no resistor to limit it. */
    boolean largeWindingFault() {
        return fault == FaultKind.GROUND || fault == FaultKind.TURN;
    }
}
