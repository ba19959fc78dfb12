package org.relayloop.relay;

import java.util.List;

/**
 * What a relay is told of a line CT with its burden, referred to the primary. It holds no remanence and no error.
 *
 * @param curve exciting amperes against flux linkage per ohm of the secondary circuit, which is in ampere-seconds
 * @param saturationAs the flux of which remanence is a share
 * @param timeConstantS the secondary circuit's inductance over its resistance
 */
public record CtDataSheet(List<CurvePoint> curve, double saturationAs, double timeConstantS) {
    /** Checks that the curve rises. */
    public CtDataSheet {
        curve = CurvePoint.checked(curve);
    }
}
