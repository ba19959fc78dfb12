package org.relayloop.internal.montecarlo;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What a drawn station may have. Each is drawn by its own chance, unless the family or another trait rules on it. */
enum Trait {
    /** The protected unit is switched off at the start. Only a family asks for this. */
    DEAD(0),
    IDLE(0.15),
    EARTHED_HV(0),
    AUTOTRANSFORMER(0.12),
    NEUTRAL_RESISTOR(0.12),
    EARTHING_TRANSFORMER(0.12),
    INVERTER(0.1),
    SECOND_INFEED(0.35),
    SISTER_UNIT(0.12),
    TWO_CT_SETS(0.15),
    CABLE(0.08),
    ARRESTERS(0.15),
    STATION_LOAD(0.2),
    OLD_CORE(0.25),
    THREE_LIMBS(0.35),
    HYSTERESIS(0.15),
    POLE_SCATTER(0.5),
    ACB(0.15),
    OFF_FREQUENCY(0.3),
    NO_VTS(0.1),
    VTS_ON_ONE_SIDE(0.2),
    BUS_VTS(0.3),
    LINE_TO_LINE_VTS(0.08),
    CVTS(0.25),
    CT_ERRORS(0.5),
    SLOW_CARD(0.2),
    ADC_OFFSET(0.15),
    BREAKER_CONTACTS(0.5),
    /** The relay is given a typical modern core, as with a nameplate alone, in place of the true one. */
    CORE_NOT_TOLD(0.5);

    /** The chance of a trait that a family favours. */
    private static final double FAVOURED = 0.6;

    private static final List<Set<Trait>> AT_MOST_ONE_OF = List.of(
            Set.of(AUTOTRANSFORMER, NEUTRAL_RESISTOR, EARTHING_TRANSFORMER),
            Set.of(EARTHED_HV, NEUTRAL_RESISTOR),
            Set.of(INVERTER, SECOND_INFEED, IDLE),
            Set.of(INVERTER, DEAD),
            Set.of(OLD_CORE, HYSTERESIS),
            Set.of(NO_VTS, VTS_ON_ONE_SIDE),
            Set.of(NO_VTS, BUS_VTS),
            Set.of(NO_VTS, LINE_TO_LINE_VTS),
            Set.of(NO_VTS, CVTS));

    /** What a family asks of its stations. */
    record Demands(Set<Trait> needed, Set<Trait> favoured, Set<Trait> barred) {
        static final Demands NONE = new Demands(Set.of(), Set.of(), Set.of());

        Demands needing(Trait... traits) {
            return new Demands(Set.of(traits), favoured, barred);
        }

        Demands favouring(Trait... traits) {
            return new Demands(needed, Set.of(traits), barred);
        }

        Demands barring(Trait... traits) {
            return new Demands(needed, favoured, Set.of(traits));
        }
    }

    private final double chance;

    Trait(double chance) {
        this.chance = chance;
    }

    static Set<Trait> draw(RandomDraws draws, Demands demands) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        traits.addAll(demands.needed());
        for (Trait trait : values()) {
            if (draws.chance(demands.favoured().contains(trait) ? FAVOURED : trait.chance)
                    && !demands.barred().contains(trait)
                    && AT_MOST_ONE_OF.stream()
                            .noneMatch(rivals ->
                                    rivals.contains(trait) && rivals.stream().anyMatch(traits::contains))) {
                traits.add(trait);
            }
        }
        return traits;
    }
}
