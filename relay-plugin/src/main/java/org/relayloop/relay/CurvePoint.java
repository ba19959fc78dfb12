package org.relayloop.relay;

import java.util.List;

/** A point of a magnetization curve: peak flux linkage against peak current. */
public record CurvePoint(double fluxVs, double currentA) {
    /** Returns a copy of a curve, or throws unless its points are finite and rise from above the origin. */
    static List<CurvePoint> checked(List<CurvePoint> curve) {
        CurvePoint below = new CurvePoint(0, 0);
        for (CurvePoint point : curve) {
            if (!(point.fluxVs > below.fluxVs
                    && point.currentA > below.currentA
                    && Double.isFinite(point.fluxVs + point.currentA))) {
                throw new IllegalArgumentException("a curve must rise, but " + point + " follows " + below);
            }
            below = point;
        }
        return List.copyOf(curve);
    }
}
