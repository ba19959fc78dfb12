package org.relayloop.relay.internal.differential;

/** The operating current that each restraint current allows: flat, then two slopes, with no step between them. */
record Characteristic(double pickupPu, double slope, double slopeStartPu, double slope2, double slope2StartPu) {

    double thresholdPu(double restraintPu) {
        double thresholdPu = pickupPu;
        if (restraintPu > slopeStartPu) {
            thresholdPu += slope * (Math.min(restraintPu, slope2StartPu) - slopeStartPu);
        }
        if (restraintPu > slope2StartPu) {
            thresholdPu += slope2 * (restraintPu - slope2StartPu);
        }
        return thresholdPu;
    }

    /** Returns the same with no second slope. */
    double firstSlopePu(double restraintPu) {
        return Math.min(thresholdPu(restraintPu), pickupPu + slope * Math.max(0, restraintPu - slopeStartPu));
    }
}
