package org.relayloop.relay;

import java.util.List;

/**
 * What the relay knows of each leg of the core, as one HV winding with its nominal turns sees it.
 *
 * @param curve rising points above the origin, or none if it is not known
 * @param lossSiemens the conductance that stands for the core loss
 * @param zeroSequenceH of a three-limb core's path through the air, or 0 if the legs are independent
 */
public record Iron(List<CurvePoint> curve, double lossSiemens, double zeroSequenceH) {
    /** A core of which nothing is known. */
    public static final Iron UNKNOWN = new Iron(List.of(), 0, 0);

    /** Checks that the values are possible. */
    public Iron {
        curve = CurvePoint.checked(curve);
        if (!(lossSiemens >= 0 && zeroSequenceH >= 0 && Double.isFinite(lossSiemens + zeroSequenceH))) {
            throw new IllegalArgumentException("the core's loss and zero-sequence inductance must not be negative");
        }
    }
}
