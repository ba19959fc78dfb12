package org.relayloop.relay.internal.backup;

import java.util.Locale;

/** The time at a multiple M of the pickup is A / (M^p - 1) + B, times the time multiplier. */
enum InverseCurve {
    IEC_NORMAL_INVERSE(0.14, 0, 0.02, 0),
    IEC_VERY_INVERSE(13.5, 0, 1, 0),
    IEC_EXTREMELY_INVERSE(80, 0, 2, 0),
    IEC_LONG_TIME_INVERSE(120, 0, 1, 0),
    IEEE_MODERATELY_INVERSE(0.0515, 0.114, 0.02, 4.85),
    IEEE_VERY_INVERSE(19.61, 0.491, 2, 21.6),
    IEEE_EXTREMELY_INVERSE(28.2, 0.1217, 2, 29.1),
    DEFINITE_TIME(0, 1, 1, 0);

    private final double aS;
    private final double bS;
    private final double power;
    private final double resetS;

    InverseCurve(double aS, double bS, double power, double resetS) {
        this.aS = aS;
        this.bS = bS;
        this.power = power;
        this.resetS = resetS;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the share of the way to a trip that one second covers. Below the pickup it is negative. */
    double speedPerS(double multiple) {
        if (multiple > 1) {
            return 1 / (aS / (StrictMath.pow(multiple, power) - 1) + bS);
        }
        return resetS == 0 ? Double.NEGATIVE_INFINITY : (multiple * multiple - 1) / resetS;
    }
}
