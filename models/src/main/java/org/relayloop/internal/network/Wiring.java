package org.relayloop.internal.network;

/** How three branches are joined. */
public enum Wiring {
    STAR,
    GROUNDED_STAR,
    /** Phase A runs from terminal a to terminal b, and so on. */
    DELTA
}
