package org.relayloop.relay;

/** How the three phases of a winding are joined. */
public enum Connection {
    /** Y: a star whose neutral floats. */
    STAR,
    /** YN: a star whose neutral is grounded, solidly or through an impedance. */
    GROUNDED_STAR,
    /** D: phase A of the winding runs from terminal a to terminal b, and so on. */
    DELTA
}
