package org.relayloop.internal.montecarlo;

/** The kinds of internal fault that are scored apart. */
enum FaultKind {
    /** Between the CTs and a winding, with a short-circuit current. */
    TERMINAL,
    /** From 10 % or more of a winding to ground, on a solidly earthed system. */
    GROUND,
    /** Across 10 to 50 % of a winding. */
    TURN,
    /** Across 2 to 10 % of a winding. */
    SMALL_TURN,
    /** To ground on a side that is earthed through a resistor, from 20 % or more of its voltage. */
    RESISTOR_GROUND
}
