package org.relayloop.internal.emt;

/** The voltage behind three branches. Two axes and the zero sequence give all three phases. */
abstract class Emf {
    /** Phase A's voltage at the instant last looked at. */
    double sinV;

    /** The other axis. In a balanced set it is phase A's voltage a quarter of a cycle later. */
    double cosV;

    /** What all three phases have alike. */
    double zeroV;

    abstract void lookAt(double timeS);

    abstract void lookAtStage();

    abstract void lookAtEndOfStep();
}
