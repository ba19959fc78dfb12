package org.relayloop.internal.montecarlo;

import static org.relayloop.internal.montecarlo.Trait.Demands.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * One family of the Monte Carlo test.
 *
 * @param weight how many cases it has in each round
 * @param script what happens in a case
 */
record CaseFamily(
        String name,
        Condition condition,
        int weight,
        Trait.Demands demands,
        Function<DrawnCase, DrawnCase.Plot> script) {

    /** What goes on when the internal fault begins. The score's targets are set by this. */
    enum Condition {
        NO_FAULT,
        QUIET,
        ON_CLOSING,
        DURING_INRUSH,
        DURING_EXTERNAL_FAULT,
        AFTER_EXTERNAL_FAULT,
        OPEN_CT,
        OTHER
    }

    static final List<CaseFamily> ALL = all();

    private static List<CaseFamily> all() {
        List<CaseFamily> all = new ArrayList<>();
        for (Disturbance each : Disturbance.values()) {
            all.add(new CaseFamily(
                    Draft.word(each), Condition.NO_FAULT, 2 * each.weight, each.demands, drawn -> drawn.alone(each)));
        }
        all.add(quiet("terminal-fault", 4, NONE, FaultKind.TERMINAL));
        all.add(quiet("ground-fault", 3, NONE, FaultKind.GROUND));
        all.add(quiet("turn-fault", 3, NONE, FaultKind.TURN));
        all.add(quiet("small-turn-fault", 3, NONE, FaultKind.SMALL_TURN));
        all.add(quiet("fault-behind-resistor", 3, NONE.needing(Trait.NEUTRAL_RESISTOR), FaultKind.RESISTOR_GROUND));
        all.add(quiet(
                "fault-behind-earthing-transformer",
                2,
                NONE.needing(Trait.EARTHING_TRANSFORMER),
                FaultKind.RESISTOR_GROUND));
        all.add(new CaseFamily("arcing-fault", Condition.QUIET, 2, NONE, DrawnCase::arcing));
        Trait.Demands onlyInverter = NONE.needing(Trait.INVERTER).barring(Trait.TWO_CT_SETS);
        all.add(new CaseFamily("inverter-fed-fault", Condition.OTHER, 2, onlyInverter, DrawnCase::fedByInverter));
        Trait.Demands dead = NONE.needing(Trait.DEAD);
        all.add(new CaseFamily("closing-onto-fault", Condition.ON_CLOSING, 8, dead, DrawnCase::ontoFault));
        all.add(new CaseFamily("closing-onto-earths", Condition.ON_CLOSING, 2, dead, DrawnCase::ontoEarths));
        for (Disturbance each : Disturbance.values()) {
            all.add(new CaseFamily(
                    "fault-during-" + Draft.word(each),
                    during(each),
                    each.weight,
                    each.demands,
                    drawn -> drawn.during(each)));
            if (each.kind != Disturbance.Kind.LASTING) {
                all.add(new CaseFamily(
                        "fault-after-" + Draft.word(each),
                        after(each),
                        each.weight,
                        each.demands,
                        drawn -> drawn.after(each)));
            }
        }
        return List.copyOf(all);
    }

    private static CaseFamily quiet(String name, int weight, Trait.Demands demands, FaultKind kind) {
        return new CaseFamily(name, Condition.QUIET, weight, demands, drawn -> drawn.onQuietUnit(kind));
    }

    private static Condition during(Disturbance disturbance) {
        return switch (disturbance.kind) {
            case INRUSH -> Condition.DURING_INRUSH;
            case EXTERNAL_FAULT -> Condition.DURING_EXTERNAL_FAULT;
            case PASSING, LASTING ->
                disturbance == Disturbance.OPEN_CT || disturbance == Disturbance.OPEN_CT_THEN_LOAD
                        ? Condition.OPEN_CT
                        : Condition.OTHER;
        };
    }

    /** Inrush only fades, so a fault after its worst is still one during it. */
    private static Condition after(Disturbance disturbance) {
        return disturbance.kind == Disturbance.Kind.EXTERNAL_FAULT
                ? Condition.AFTER_EXTERNAL_FAULT
                : during(disturbance);
    }
}
