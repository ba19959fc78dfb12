package org.relayloop.internal.montecarlo;

/**
 * A case's fault in the zone.
 *
 * @param event its number among the study's events
 * @param phases those that it touches, on its own side
 * @param share of a winding's turns, or NaN
 * @param baseA the current in its path that counts as 1 pu: for a winding, that whose ampere-turns are the rated ones
 */
record InternalFault(
        FaultKind kind, int event, String side, String phases, double share, boolean arcing, double baseA) {}
