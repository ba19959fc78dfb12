package org.relayloop.internal.montecarlo;

import static org.relayloop.internal.montecarlo.Trait.ARRESTERS;
import static org.relayloop.internal.montecarlo.Trait.BUS_VTS;
import static org.relayloop.internal.montecarlo.Trait.CABLE;
import static org.relayloop.internal.montecarlo.Trait.CT_ERRORS;
import static org.relayloop.internal.montecarlo.Trait.CVTS;
import static org.relayloop.internal.montecarlo.Trait.DEAD;
import static org.relayloop.internal.montecarlo.Trait.Demands.NONE;
import static org.relayloop.internal.montecarlo.Trait.IDLE;
import static org.relayloop.internal.montecarlo.Trait.INVERTER;
import static org.relayloop.internal.montecarlo.Trait.NO_VTS;
import static org.relayloop.internal.montecarlo.Trait.SECOND_INFEED;
import static org.relayloop.internal.montecarlo.Trait.SISTER_UNIT;
import static org.relayloop.internal.montecarlo.Trait.SLOW_CARD;
import static org.relayloop.internal.montecarlo.Trait.STATION_LOAD;
import static org.relayloop.internal.montecarlo.Trait.TWO_CT_SETS;

/** What a relay must hold through. */
enum Disturbance {
    INRUSH(Kind.INRUSH, 6, NONE.needing(DEAD)),
    INRUSH_WITH_BUS_VTS(Kind.INRUSH, 2, NONE.needing(DEAD, BUS_VTS, SISTER_UNIT)),
    INRUSH_WITH_CABLE(Kind.INRUSH, 1, NONE.needing(DEAD, CABLE).favouring(ARRESTERS)),
    RE_ENERGISING(Kind.INRUSH, 2, NONE.barring(SECOND_INFEED, INVERTER, SISTER_UNIT, TWO_CT_SETS)),
    SYMPATHETIC_INRUSH(Kind.INRUSH, 2, NONE),
    THROUGH_FAULT(Kind.EXTERNAL_FAULT, 6, NONE),
    RECOVERY_INRUSH(Kind.EXTERNAL_FAULT, 3, NONE.favouring(CVTS)),
    BUS_FAULT(Kind.EXTERNAL_FAULT, 2, NONE.needing(TWO_CT_SETS)),
    CROSS_COUNTRY_FAULT(Kind.EXTERNAL_FAULT, 1, NONE),
    RECLOSING(Kind.EXTERNAL_FAULT, 2, NONE),
    SUBSIDENCE(Kind.EXTERNAL_FAULT, 1, NONE.favouring(IDLE)),
    CABLE_RINGING(Kind.EXTERNAL_FAULT, 1, NONE.needing(CABLE)),
    OVERVOLTAGE(Kind.PASSING, 2, NONE),
    LOAD_REJECTION(Kind.PASSING, 1, NONE.barring(SECOND_INFEED, INVERTER, IDLE)),
    LOAD_STEP(Kind.PASSING, 1, NONE),
    MOTOR_START(Kind.PASSING, 1, NONE),
    TAP_CHANGE(Kind.PASSING, 1, NONE),
    CAPACITOR_SWITCHING(Kind.PASSING, 1, NONE),
    LINE_SWITCHING(Kind.PASSING, 1, NONE),
    ARRESTER_OPERATION(Kind.PASSING, 1, NONE.needing(ARRESTERS).favouring(SLOW_CARD)),
    OUT_OF_STEP_CLOSING(Kind.PASSING, 1, NONE.needing(SECOND_INFEED).barring(SISTER_UNIT)),
    POWER_SWING(Kind.PASSING, 1, NONE.needing(SECOND_INFEED)),
    OPEN_PHASE(Kind.PASSING, 1, NONE.barring(TWO_CT_SETS)),
    INTERFERENCE(Kind.PASSING, 2, NONE),
    BLOWN_FUSE(Kind.LASTING, 2, NONE.barring(NO_VTS)),
    OPEN_CT(Kind.LASTING, 3, NONE),
    OPEN_CT_THEN_LOAD(Kind.LASTING, 1, NONE),
    CT_CLASS_ERRORS(Kind.LASTING, 1, NONE.needing(CT_ERRORS).barring(IDLE, SECOND_INFEED, SISTER_UNIT)),
    ACB_AT_NO_LOAD(Kind.LASTING, 1, NONE.needing(Trait.ACB, IDLE).favouring(STATION_LOAD)),
    DRIVE_HARMONICS(Kind.LASTING, 1, NONE.needing(SECOND_INFEED)),
    GIC(Kind.LASTING, 1, NONE.needing(Trait.EARTHED_HV).barring(TWO_CT_SETS, SISTER_UNIT, Trait.THREE_LIMBS, CABLE)),
    ADC_OFFSET(Kind.LASTING, 1, NONE);

    enum Kind {
        INRUSH,
        EXTERNAL_FAULT,
        /** Any other that comes to an end. */
        PASSING,
        /** One that does not, so that no fault comes after it. */
        LASTING
    }

    final Kind kind;

    /** How many cases it has in each round of the test. */
    final int weight;

    @SuppressWarnings("ImmutableEnumChecker") // Its sets come from Set.of, and cannot be changed.
    final Trait.Demands demands;

    Disturbance(Kind kind, int weight, Trait.Demands demands) {
        this.kind = kind;
        this.weight = weight;
        this.demands = demands;
    }
}
